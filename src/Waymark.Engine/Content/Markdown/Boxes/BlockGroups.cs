using Markdig.Syntax;

namespace Waymark.Content.Markdown;

/// <summary>Wraps runs of tabs and of definitions, which have no marks of their own around them.</summary>
internal static class BlockGroups
{
    private const string TabRun = "tab-set";

    public static void Wrap(List<ContainerBlock> blocks)
    {
        foreach (var block in blocks)
        {
            switch (block)
            {
                case BoxBlock { Parent: { } parent } tab when !HoldsTabs(parent):
                    WrapTab(tab, parent);
                    break;
                case DefinitionBlock { Parent: { } parent }:
                    WrapDefinition(block, parent);
                    break;
            }
        }
    }

    private static bool HoldsTabs(ContainerBlock parent) =>
        parent is BoxBlock box && BuiltInComponents.IsTabGroup(box.Head.Name);

    private static void WrapTab(BoxBlock tab, ContainerBlock parent)
    {
        var index = parent.IndexOf(tab);
        parent.RemoveAt(index);
        var startsAnew = tab.Head.Attributes.ContainsKey("new");
        if (!startsAnew && index > 0 && parent[index - 1] is BoxBlock { Head.Name: TabRun, Parser: null } run)
        {
            run.Add(tab);
            return;
        }

        var group = new BoxBlock(null) { Line = tab.Line, Column = tab.Column };
        group.Add(new BoxHead(TabRun, []));
        group.Add(tab);
        parent.Insert(index, group);
    }

    private static void WrapDefinition(Block definition, ContainerBlock parent)
    {
        var index = parent.IndexOf(definition);
        var start = index > 0 && parent[index - 1] is ParagraphBlock ? index - 1 : index;
        var moved = Enumerable.Range(start, index - start + 1).Select(at => parent[at]).ToList();
        moved.ForEach(_ => parent.RemoveAt(start));
        if (start == 0 || parent[start - 1] is not DefinitionListBlock list)
        {
            list = new() { Line = moved[0].Line, Column = moved[0].Column };
            parent.Insert(start, list);
        }

        moved.ForEach(list.Add);
    }
}
