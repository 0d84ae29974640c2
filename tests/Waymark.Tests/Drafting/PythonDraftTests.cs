using Waymark.Drafting;

namespace Waymark.Tests.Drafting;

public sealed class PythonDraftTests
{
    [Fact]
    public void Public_names_are_compared_and_a_move_gets_its_fix()
    {
        using var folder = Versions(
            "from .core import *\nfrom .core import brew\nimport os\nfrom typing import Any\nLIMIT, _own = 1, 2\n"
                + "T = typing.TypeVar('T')\n",
            "from .core import *\n"
        );
        folder["old/src/kettle/core.py"] = """
            __all__ = ["Pot", "gone"]
            __all__ += ["unlisted"]
            class Pot: pass
            def gone(): pass
            def brew(leaves): pass
            def unlisted(): pass
            def private(): pass
            """;
        folder["new/src/kettle/core.py"] =
            "__all__ = ('Pot',)\ntry:\n    class Pot: pass\nfinally: pass\nunlisted = 1\n";
        folder["new/src/kettle/tea.py"] = "def brew(leaves): pass\n";
        folder["new/src/kettle/v1/core.py"] = "def gone(): pass\n";
        folder["old/src/kettle/_impl.py"] = "def helper(): pass\n";

        Assert.Equal(
            [
                "Removed kettle LIMIT",
                "Removed kettle brew -> kettle.tea",
                "Removed kettle gone",
                "Removed kettle unlisted",
                "Removed kettle.core gone",
            ],
            folder.Draft().Changes()
        );
        Assert.StartsWith("from kettle.tea import brew", folder.Pattern("kettle-brew").Examples.Match.Single().Fixed);
    }

    [Fact]
    public void Decorators_and_warnings_deprecate_a_name_only_if_every_use_meets_them()
    {
        using var folder = Versions(
            "def served(): pass\n",
            """
            @typing_extensions.deprecated("Use `pour` " 'instead.', category=None)
            async def tip(): ...
            class Urn:
                def __init__(self):
                    warnings.warn(f"Urn goes in {NEXT}.", DeprecationWarning, stacklevel=2)
            class Pot:
                @deprecated("No more.")
                def drain(self): ...
            def sometimes(old=None):
                if old:
                    warn("old is deprecated", DeprecationWarning)
            @deprecate_kwarg("a", "b")
            def renamed(b): ...
            @overload
            @deprecated("Not with a number.")
            def boil(a: int): ...
            @overload
            def boil(a: str): ...
            def boil(a): ...
            def __getattr__(name):
                if name == "served":
                    warnings.warn("It will go.", DeprecationWarning)
                    return _served
                tabled = {"kept": "value"}
                if name in tabled:
                    warnings.warn("So will this.", DeprecationWarning)
                raise AttributeError(name)
            """
        );

        var draft = folder.Draft();

        Assert.Equal(
            ["Deprecated kettle Urn", "Deprecated kettle kept", "Deprecated kettle served", "Deprecated kettle tip"],
            draft.Changes()
        );
        Assert.Equal(["kettle: boil"], draft.Questions[Question.Overloads]);
        Assert.Equal(["kettle: Pot.drain"], draft.Questions[Question.DeprecatedMember]);
        Assert.EndsWith("Use `pour` instead.", folder.Pattern("kettle-tip").Summary.Default);
        Assert.EndsWith("Urn goes in {NEXT}.", folder.Pattern("kettle-urn").Summary.Default);
    }

    [Theory]
    [InlineData(
        "found = _old.get(key)|if found is not None:|    WARN|    return found|raise AttributeError(key)",
        true
    )]
    [InlineData("found = _old.get(key)|if found is None:|    raise AttributeError(key)|WARN|return found", true)]
    [InlineData("if key not in _old:|    raise AttributeError(key)|WARN|return _old[key]", true)]
    [InlineData("try:|    found = _old[key]|except KeyError:|    raise AttributeError(key)|WARN|return found", true)]
    [InlineData("if (found := _old.get(key)):|    WARN|    return found|raise AttributeError(key)", true)]
    [InlineData("why = _old.get(key)|if why:|    raise AttributeError(why)|return None", false)]
    public void A_name_in_the_table_of_a_modules_getattr_is_deprecated_unless_it_is_refused(string body, bool isServed)
    {
        var lines = body.Replace("WARN", "warn('It will go.', DeprecationWarning)").Replace("|", "\n    ");
        using var folder = Versions(
            "kept = 1\ntip = 1",
            $"kept = 1\n_old = {{'tip': 1}}\ndef __getattr__(key):\n    {lines}"
        );

        Assert.Equal([$"{(isServed ? "Deprecated" : "Removed")} kettle tip"], folder.Draft().Changes());
    }

    [Fact]
    public void An_installed_package_has_the_name_and_version_of_the_distribution_that_lists_it()
    {
        using var folder = new TempFolder
        {
            ["old/brew/__init__.py"] = "kept = tip = 1",
            ["old/Tea_Pot-1.0.egg-info/top_level.txt"] = "brew\n",
            ["new/brew/__init__.py"] = "kept = 1",
            ["new/tea_pot-2.0.dist-info/RECORD"] = "brew/__init__.py,,\n",
        };

        folder.Draft("old/brew", "new/brew");

        Assert.Equal("tea-pot@2.0.0", folder.Pattern("brew-tip").Since.ToString());
    }

    private static TempFolder Versions(string older, string newer) =>
        new()
        {
            ["old/PKG-INFO"] = "Metadata-Version: 2.1\nName: Kettle\nVersion: 1.0\n",
            ["new/pyproject.toml"] = "[project]\nname = 'kettle'\nversion = '2.0rc1'\n",
            ["old/src/kettle/__init__.py"] = older,
            ["new/src/kettle/__init__.py"] = newer,
        };
}
