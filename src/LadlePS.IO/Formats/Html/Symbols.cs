namespace LadlePS.IO.Formats.Html;

/// <summary>The colour of each caster and the shape of each component, and the legend that explains them.</summary>
internal sealed class Symbols
{
    public const double ShapeWidth = 9;

    // From Paul Tol's "light" scheme, made for colour-blind readers and for cells with black text.
    private static readonly string[] Colours = ["#77AADD", "#EEDD88", "#44BB99", "#FFAABB", "#99DDFF", "#BBCC33"];

    // Paths from a shape's centre: dot, triangle, diamond, plus, square, hollow square, arrow down, hollow diamond.
    private static readonly string[] Shapes =
    [
        "m-1.8 0a1.8 1.8 0 1 0 3.6 0a1.8 1.8 0 1 0-3.6 0z", "m0-3.7l4 7h-8z", "m0-4l4 4l-4 4l-4-4z",
        "m-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z", "m-3-3h6v6h-6z", "m-3.5-3.5h7v7h-7zm1.3 1.3v4.4h4.4v-4.4z",
        "m0 3.7l4-7h-8z", "m0-4.3l4.3 4.3l-4.3 4.3l-4.3-4.3zm0 1.8l-2.5 2.5l2.5 2.5l2.5-2.5z",
    ];

    /// <summary>Drawn from its point.</summary>
    public const string PinShape = "l-3.1-5.4a3.6 3.6 0 1 1 6.2 0z";

    private const string Flake = "m0-4v8m-3.5-6l7 4m0-4l-7 4";
    private const string Grey = "#CDD3DA";

    private readonly Dictionary<string, string> _fills = new(Names.Comparer);
    private readonly Dictionary<string, string> _shapes = new(Names.Comparer);
    private readonly IReadOnlyList<ShiftHeat> _heats;
    private readonly Component[] _components;
    private readonly string[] _casters;

    public Symbols(Plant plant, IReadOnlyList<ShiftHeat> heats)
    {
        _heats = heats;

        // The commonest repair gets the quietest shape.
        _components = [.. plant.Components.OrderBy(component => component.Life)];
        for (int i = 0; i < _components.Length; i++)
        {
            _shapes[_components[i].Name] = Shapes[i];
        }

        // The busiest casters get the colours, plain and then striped; more could not be told apart.
        _casters = [.. heats.Where(heat => heat.Row.Caster.Length > 0).GroupBy(heat => heat.Row.Caster, Names.Comparer)
            .OrderByDescending(caster => caster.Count()).Take(2 * Colours.Length).Select(caster => caster.Key)
            .OrderBy(name => name, NaturalOrder.Comparer)];
        for (int i = 0; i < _casters.Length; i++)
        {
            _fills[_casters[i]] = i < Colours.Length ? Colours[i] : $"url(#stripes{i - Colours.Length})";
        }
    }

    public string FillOf(string caster) =>
        _fills.TryGetValue(caster, out string? fill) ? fill : _casters.Length == 0 ? Colours[0] : Grey;

    public string ShapeOf(string component) => _shapes[component];

    public static FormattableString Tight(double x, double y) =>
        $"<circle class='tight' cx='{x}' cy='{y}' r='5.5'/><path class='alert' d='M{x} {y - 3.4}v4.2m0 1.1v1.6'/>";

    public static FormattableString Cold(double x, double y) =>
        $"<circle class='chill' cx='{x}' cy='{y}' r='5.5'/><path class='flake' d='M{x} {y}{Flake}'/>";

    public void WritePatterns(Html html)
    {
        html.Write($"<svg class='patterns' aria-hidden='true'>");
        html.Write($"<pattern id='hatch' width='5' height='5' patternUnits='userSpaceOnUse' ");
        html.Write($"patternTransform='rotate(45)'><rect width='5' height='5' fill='#fff'/>");
        html.Write($"<rect width='1.2' height='5' fill='#9aa5b1'/></pattern>");
        for (int i = 0; i < _casters.Length - Colours.Length; i++)
        {
            html.Write($"<pattern id='stripes{i}' width='7' height='7' patternUnits='userSpaceOnUse' ");
            html.Write($"patternTransform='rotate(45)'><rect width='7' height='7' fill='{Colours[i]}'/>");
            html.Write($"<rect width='3' height='7' fill='#fff' opacity='.6'/></pattern>");
        }

        html.Line($"</svg>");
    }

    public void WriteLegend(Html html)
    {
        html.Write($"<ul class='legend'>");
        foreach (string caster in _casters)
        {
            Entry(html, caster, $"<rect width='18' height='12' rx='2' fill='{FillOf(caster)}'/>");
        }

        if (_heats.Any(heat => !_fills.ContainsKey(heat.Row.Caster)))
        {
            string name = _casters.Length == 0 ? "Heat" : "Other or no caster";
            Entry(html, name, $"<rect width='18' height='12' rx='2' fill='{FillOf("")}'/>");
        }

        Entry(html, "Waiting hot", $"<rect class='hot' y='4' width='18' height='4'/>");
        EntryIf(heat => heat.Row.ColdSeconds > 0, "Standing cold", $"<path class='cold' d='M0 6H18'/>");
        EntryIf(heat => heat.Heat.Leaves < heat.Heat.Start || heat.Heat.Returns > heat.Heat.End, "Transfer",
            $"<path class='transfer' d='M0 6H18'/>");
        EntryIf(heat => heat.BreaksARule, "Breaks a rule",
            $"<rect class='fault' x='1' y='1' width='16' height='10' fill='#fff'/>");
        EntryIf(heat => heat.Change?.OfLadle == true, "Ladle changed",
            $"<rect class='moved' x='1' y='1' width='16' height='10' rx='2' fill='#fff'/>");
        EntryIf(heat => heat.HasBegun, "Planned anew from here", $"<path class='from' d='M13 0V12'/>");
        EntryIf(heat => heat.ComesFromCold, "From cold", Cold(12, 6));
        EntryIf(heat => heat.IsTight, "Tight gap", Tight(12, 6));
        EntryIf(heat => heat.IsPinned, "Pinned", $"<path class='pin' d='M13 12{PinShape}'/>");
        Entry(html, "Repair of", $"<rect class='job' x='9' y='1' width='9' height='10'/>");
        foreach (Component component in _components)
        {
            Entry(html, component.Name, $"<path class='job' d='M13 6{ShapeOf(component.Name)}'/>");
        }

        html.Line($"</ul>");

        void EntryIf(Func<ShiftHeat, bool> occurs, string name, FormattableString sample)
        {
            if (_heats.Any(occurs))
            {
                Entry(html, name, sample);
            }
        }
    }

    public static void Entry(Html html, string name, FormattableString sample)
    {
        html.Write($"<li><svg width='18' height='12' aria-hidden='true'>");
        html.Write(sample);
        html.Write($"</svg>{name}</li>");
    }
}
