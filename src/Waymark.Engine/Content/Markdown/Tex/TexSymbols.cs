using System.Text;

namespace Waymark.Content.Markdown;

/// <summary>The commands of TeX and the AMS packages that stand for a character, a word or a space.</summary>
internal static class TexSymbols
{
    /// <summary>Set in italics, as letters are.</summary>
    public static Dictionary<string, string> Letters { get; } =
        Pairs(
            """
            alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ
            varkappa ϰ lambda λ mu μ nu ν xi ξ omicron ο pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ
            phi ϕ varphi φ chi χ psi ψ omega ω digamma ϝ varGamma Γ varDelta Δ varTheta Θ varLambda Λ varXi Ξ varPi Π
            varSigma Σ varPhi Φ varPsi Ψ varOmega Ω imath ı jmath ȷ ell ℓ hbar ℏ hslash ℏ wp ℘ partial ∂
            """
        );

    public static Dictionary<string, string> Upright { get; } =
        Pairs(
            """
            Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω Alpha Α Beta Β Epsilon Ε
            infty ∞ infin ∞ nabla ∇ emptyset ∅ varnothing ∅ empty ∅ aleph ℵ beth ℶ gimel ℷ Re ℜ Im ℑ mho ℧ eth ð
            forall ∀ exists ∃ nexists ∄ top ⊤ bot ⊥ angle ∠ measuredangle ∡ triangle △ square □ Box □ blacksquare ■
            Diamond ◊ lozenge ◊ bigstar ★ checkmark ✓ prime ′ degree ° complement ∁ flat ♭ natural ♮ sharp ♯ surd √
            clubsuit ♣ diamondsuit ♢ heartsuit ♡ spadesuit ♠ S § P ¶ dag † ddag ‡ pounds £ euro € yen ¥ copyright ©
            R ℝ N ℕ Z ℤ Q ℚ C ℂ Reals ℝ Complex ℂ vdots ⋮ ddots ⋱ ldots … dots … dotsc … dotso … cdots ⋯ dotsb ⋯
            dotsm ⋯ dotsi ⋯ % % $ $ # # & & _ _ LaTeX LaTeX TeX TeX KaTeX KaTeX
            """
        );

    public static Dictionary<string, string> Operators { get; } =
        Pairs(
            """
            pm ± mp ∓ times × div ÷ cdot ⋅ cdotp · centerdot ⋅ ast ∗ star ⋆ circ ∘ bullet ∙ cap ∩ cup ∪ uplus ⊎ sqcap ⊓
            sqcup ⊔ vee ∨ lor ∨ wedge ∧ land ∧ setminus ∖ smallsetminus ∖ wr ≀ diamond ⋄ oplus ⊕ ominus ⊖ otimes ⊗
            oslash ⊘ odot ⊙ bigcirc ◯ dagger † ddagger ‡ amalg ⨿ triangleleft ◃ triangleright ▹ lhd ⊲ rhd ⊳ unlhd ⊴
            unrhd ⊵ trianglelefteq ⊴ trianglerighteq ⊵ bigtriangleup △ bigtriangledown ▽ ltimes ⋉ rtimes ⋊ boxplus ⊞
            boxminus ⊟ boxtimes ⊠ boxdot ⊡ circledast ⊛ veebar ⊻ barwedge ⊼ intercal ⊺ dotplus ∔ neg ¬ lnot ¬
            leq ≤ le ≤ geq ≥ ge ≥ leqslant ⩽ geqslant ⩾ leqq ≦ geqq ≧ lt < gt > ll ≪ gg ≫ lll ⋘ ggg ⋙ neq ≠ ne ≠
            lesssim ≲ gtrsim ≳ lessapprox ⪅ gtrapprox ⪆ lessgtr ≶ gtrless ≷ nless ≮ ngtr ≯ nleq ≰ ngeq ≱ equiv ≡
            sim ∼ nsim ≁ simeq ≃ approx ≈ approxeq ≊ cong ≅ ncong ≇ asymp ≍ doteq ≐ triangleq ≜ coloneqq ≔ coloneq ≔
            eqqcolon ≕ propto ∝ prec ≺ succ ≻ preceq ⪯ succeq ⪰ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ subsetneq ⊊
            supsetneq ⊋ nsubseteq ⊈ nsupseteq ⊉ Subset ⋐ Supset ⋑ sqsubset ⊏ sqsupset ⊐ sqsubseteq ⊑ sqsupseteq ⊒ in ∈
            isin ∈ notin ∉ ni ∋ owns ∋ vdash ⊢ dashv ⊣ vDash ⊨ Vdash ⊩ nvdash ⊬ models ⊨ perp ⟂ mid ∣ nmid ∤
            parallel ∥ nparallel ∦ bowtie ⋈ Join ⋈ smile ⌣ frown ⌢ therefore ∴ because ∵ colon : bmod mod
            leftarrow ← gets ← larr ← rightarrow → to → rarr → leftrightarrow ↔ Leftarrow ⇐ Rightarrow ⇒ rArr ⇒
            Leftrightarrow ⇔ longleftarrow ⟵ longrightarrow ⟶ longleftrightarrow ⟷ Longleftarrow ⟸ impliedby ⟸
            Longrightarrow ⟹ implies ⟹ Longleftrightarrow ⟺ iff ⟺ mapsto ↦ longmapsto ⟼ hookleftarrow ↩
            hookrightarrow ↪ nearrow ↗ searrow ↘ swarrow ↙ nwarrow ↖ leftharpoonup ↼ rightharpoonup ⇀
            leftharpoondown ↽ rightharpoondown ⇁ rightleftharpoons ⇌ leftrightarrows ⇆ rightleftarrows ⇄
            rightrightarrows ⇉ twoheadrightarrow ↠ rightarrowtail ↣ leadsto ⇝ rightsquigarrow ⇝ nrightarrow ↛
            nleftarrow ↚ nRightarrow ⇏ nLeftrightarrow ⇎ circlearrowleft ↺ circlearrowright ↻ curvearrowright ↷
            multimap ⊸ restriction ↾ upharpoonright ↾
            """
        );

    /// <summary>They grow only after <c>\left</c>, <c>\right</c> or <c>\big</c>.</summary>
    public static Dictionary<string, string> Delimiters { get; } =
        Pairs(
            """
            { { } } | ‖ lbrace { rbrace } lbrack [ rbrack ] lparen ( rparen ) langle ⟨ rangle ⟩ lang ⟨ rang ⟩ lfloor ⌊
            rfloor ⌋ lceil ⌈ rceil ⌉ vert | lvert | rvert | Vert ‖ lVert ‖ rVert ‖ llbracket ⟦ rrbracket ⟧ backslash \
            ulcorner ⌜ urcorner ⌝ uparrow ↑ downarrow ↓ updownarrow ↕ Uparrow ⇑ Downarrow ⇓ Updownarrow ⇕
            """
        );

    /// <summary>In a displayed formula their limits go above and below.</summary>
    public static Dictionary<string, string> Sums { get; } =
        Pairs(
            """
            sum ∑ prod ∏ coprod ∐ bigcup ⋃ bigcap ⋂ bigvee ⋁ bigwedge ⋀ bigoplus ⨁ bigotimes ⨂ bigodot ⨀ biguplus ⨄
            bigsqcup ⨆
            """
        );

    public static Dictionary<string, string> Integrals { get; } =
        Pairs("int ∫ intop ∫ iint ∬ iiint ∭ iiiint ⨌ oint ∮ oiint ∯ oiiint ∰");

    public static HashSet<string> Functions { get; } =
    [.. Words("arccos arcsin arctan arg cos cosh cot coth csc deg dim exp hom ker lg ln log sec sin sinh tan tanh")];

    public static HashSet<string> Limits { get; } =
    [.. Words("det gcd inf lim liminf limsup max min Pr sup argmax argmin")];

    public static Dictionary<string, string> Accents { get; } =
        Pairs("hat ˆ check ˇ tilde ˜ acute ´ grave ` dot ˙ ddot ¨ dddot ⋯ breve ˘ bar ‾ vec → mathring ˚");

    public static Dictionary<string, string> WideAccents { get; } =
        Pairs("widehat ˆ widecheck ˇ widetilde ˜ overrightarrow → overleftarrow ← overleftrightarrow ↔");

    public static Dictionary<string, string> LongArrows { get; } =
        Pairs("xrightarrow → xleftarrow ← xRightarrow ⇒ xLeftarrow ⇐ xleftrightarrow ↔ xmapsto ↦ xlongequal =");

    /// <summary>The notations of MathML's <c>menclose</c>.</summary>
    public static Dictionary<string, string> Enclosures { get; } =
        Pairs("overline top underline bottom boxed box cancel updiagonalstrike bcancel downdiagonalstrike");

    public static Dictionary<string, string> Spaces { get; } =
        Pairs(
            """
            , 0.1667em thinspace 0.1667em : 0.2222em > 0.2222em medspace 0.2222em ; 0.2778em thickspace 0.2778em
            enspace 0.5em quad 1em qquad 2em space 0.3333em ! 0em negthinspace 0em
            """
        );

    public static Dictionary<string, string> Sizes { get; } = Pairs("big 1.2em Big 1.8em bigg 2.4em Bigg 3em");

    /// <summary>Commands that are others in disguise.</summary>
    public static Dictionary<string, TexMacro> Macros { get; } =
        new()
        {
            ["pmod"] = new(1, @"\quad(\mathrm{mod}\;#1)"),
            ["pod"] = new(1, @"\quad(#1)"),
            ["mod"] = new(1, @"\quad\mathrm{mod}\;#1"),
            ["bra"] = new(1, @"\langle{#1}|"),
            ["ket"] = new(1, @"|{#1}\rangle"),
            ["braket"] = new(1, @"\langle{#1}\rangle"),
            ["set"] = new(1, @"\{#1\}"),
            ["tag"] = new(1, @"\qquad\text{(#1)}"),
            ["fbox"] = new(1, @"\boxed{\text{#1}}"),
            ["textcolor"] = new(2, @"{\color{#1}#2}"),
            ["substack"] = new(1, @"\begin{substack}#1\end{substack}"),
            ["dfrac"] = new(2, @"{\displaystyle\frac{#1}{#2}}"),
            ["cfrac"] = new(2, @"{\displaystyle\frac{#1}{#2}}"),
            ["tfrac"] = new(2, @"{\textstyle\frac{#1}{#2}}"),
            ["binom"] = new(2, @"{{#1}\choose{#2}}"),
            ["dbinom"] = new(2, @"{\displaystyle\binom{#1}{#2}}"),
            ["tbinom"] = new(2, @"{\textstyle\binom{#1}{#2}}"),
            ["mathstrut"] = new(0, @"\vphantom{(}"),
            ["label"] = new(1, ""),
        };

    /// <summary>The alphabet that each font command chooses.</summary>
    public static Dictionary<string, string> Fonts { get; } =
        Pairs(
            """
            mathrm normal mathup normal mathbf bold bold bold boldsymbol bold-italic bm bold-italic pmb bold-italic
            mathit italic mathnormal italic mathcal script mathscr script mathfrak fraktur frak fraktur
            mathbb double-struck Bbb double-struck mathsf sans-serif mathtt monospace
            """
        );

    public static Dictionary<string, string> FontSwitches { get; } =
        Pairs("rm normal bf bold it italic cal script sf sans-serif tt monospace");

    public static Dictionary<string, string> TextFonts { get; } =
        Pairs(
            """
            text normal textrm normal textnormal normal textup normal mbox normal hbox normal textbf bold textit italic
            emph italic textsf sans-serif texttt monospace
            """
        );

    // Unicode had these letters before it had the alphabets, which have gaps where they would be.
    private static readonly Dictionary<string, string> OlderLetters = new()
    {
        ["italic"] = "hℎ",
        ["script"] = "BℬEℰFℱHℋIℐLℒMℳRℛeℯgℊoℴ",
        ["fraktur"] = "CℭHℌIℑRℜZℨ",
        ["double-struck"] = "CℂHℍNℕPℙQℚRℝZℤ",
    };

    /// <summary>
    /// Text in one of Unicode's mathematical alphabets, since browsers take no other word for a font.
    /// </summary>
    public static string InAlphabet(string text, string? font)
    {
        var (letters, digits, greek) = font switch
        {
            "bold" => (0x1D400, 0x1D7CE, 0x1D6A8),
            "italic" => (0x1D434, 0, 0x1D6E2),
            "bold-italic" => (0x1D468, 0x1D7CE, 0x1D71C),
            "script" => (0x1D49C, 0, 0),
            "fraktur" => (0x1D504, 0, 0),
            "double-struck" => (0x1D538, 0x1D7D8, 0),
            "sans-serif" => (0x1D5A0, 0x1D7E2, 0),
            "monospace" => (0x1D670, 0x1D7F6, 0),
            _ => (0, 0, 0),
        };
        var older = OlderLetters.GetValueOrDefault(font ?? "", "");
        var styled = new StringBuilder();
        foreach (var c in text)
        {
            var code = c switch
            {
                _ when char.IsAscii(c) && older.IndexOf(c, StringComparison.Ordinal) is >= 0 and var at => older[
                    at + 1
                ],
                >= 'A' and <= 'Z' when letters > 0 => letters + c - 'A',
                >= 'a' and <= 'z' when letters > 0 => letters + 26 + c - 'a',
                >= '0' and <= '9' when digits > 0 => digits + c - '0',
                >= 'Α' and <= 'Ω' when greek > 0 => greek + c - 'Α',
                >= 'α' and <= 'ω' when greek > 0 => greek + 26 + c - 'α',
                _ => c,
            };
            styled.Append(code > char.MaxValue ? char.ConvertFromUtf32(code) : $"{(char)code}");
        }

        return styled.ToString();
    }

    private static string[] Words(string text) => text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    private static Dictionary<string, string> Pairs(string text) =>
        Words(text).Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
}
