using LadlePS.IO.Reading.Values;

namespace LadlePS.IO.Reading.Columns;

/// <summary>A row of names, and the columns in it that could hold each field of one kind of table.</summary>
internal sealed class Header
{
    public const int None = -1;

    private readonly Dictionary<string, List<int>> _columns = new(StringComparer.Ordinal);
    private readonly List<string> _vague = [];
    private readonly TableKind _kind;
    private readonly ReadOptions _options;

    public Header(string[] names, TableKind kind, ReadOptions options)
    {
        (Names, _kind, _options) = (names, kind, options);
        if (options.ColumnMap is null)
        {
            Recognize();
        }
        else
        {
            MapAndRecognize(ColumnMap.For(kind, options.ColumnMap));
        }
    }

    public string[] Names { get; }

    /// <summary>What -ColumnMap names and this row lacks.</summary>
    public List<string> Unmatched { get; } = [];

    /// <summary>The entries of a shared -ColumnMap that lost to a column with the field's usual name.</summary>
    public List<ColumnMap.Entry> Overruled { get; } = [];

    /// <summary>Whether a column of planned starts was passed over for one of actual starts.</summary>
    public bool HasPlannedStarts { get; private set; }

    public int KnownFields => _columns.Values.Count(columns => columns.Count > 0);

    public IEnumerable<string> UnknownNames => Names.Where((name, i) => name.Length > 0 && !IsKnown(i));

    public List<string> Missing => new List<string>(_kind.Required).FindAll(name => FirstOrStandIn(name) == None);

    public bool Fits => Unmatched.Count == 0 && Missing.Count == 0;

    public bool Has(string field) => _columns.TryGetValue(field, out List<int>? columns) && columns.Count > 0;

    public bool IsVague(string field) => _vague.Contains(field);

    public int FirstOf(string field) => Has(field) ? _columns[field][0] : None;

    /// <summary>A date column may hold a whole time, and a duration gives an end.</summary>
    public int FirstOrStandIn(string field) => field switch
    {
        Field.Start when !Has(field) => FirstOf(Field.StartDate),
        Field.End when !Has(field) => FirstOf(Has(Field.Duration) ? Field.Duration : Field.EndDate),
        _ => FirstOf(field),
    };

    /// <summary>
    /// The one column of a field, or <see cref="None"/>. Two matter only for a field that is asked for.
    /// </summary>
    public int ColumnOf(string field, string source) =>
        Has(field) && _columns[field].Count > 1 ? throw Ambiguous(field, source) : FirstOf(field);

    /// <summary>Drops the hidden columns of each field that also has a visible one, and gives them.</summary>
    public List<int> PassOver(List<int> hidden)
    {
        var passed = new List<int>();
        foreach (List<int> columns in _columns.Values.Where(columns => !columns.TrueForAll(hidden.Contains)))
        {
            passed.AddRange(columns.Where(hidden.Contains));
            columns.RemoveAll(hidden.Contains);
        }

        return passed;
    }

    /// <summary>An entry of -ColumnMap as a remedy shows it.</summary>
    public string MapEntry(string field, string column = "'Their name'") =>
        $"{(_kind.IsLog && _options.IsShared ? ColumnMap.LogPrefix : "")}{field} = {column}";

    public LadleException NotFound(string source, bool areObjects = false)
    {
        string found = $"Its columns are: {Quote.Names(Names)}.";
        return new LadleException(
            ErrorId.ColumnNotFound,
            Unmatched.Count > 0
                ? $"-ColumnMap names {Quote.Names(Unmatched)}, but there is no such column in {source}. {found}"
                : $"Cannot read a {_kind.Noun} from {source}: no column was recognized as "
                    + $"{string.Join(" or ", Missing.Select(_kind.NameOf))}. {found} " + RemedyForMissing(areObjects));
    }

    private Message RemedyForMissing(bool areObjects)
    {
        if (Names.Length == 1 && Names[0].IndexOfAny([';', ',', '\t', '|']) >= 0)
        {
            return "All the names are in one column: " + Message.Naming(
                Parameter.Delimiter,
                "read the file with the -Delimiter that it uses.",
                areObjects ? "give Import-Csv the -Delimiter that the file uses." : "give each a column of its own.");
        }

        string rename = $"Name the columns {string.Join(", ", _kind.Required.Select(_kind.NameOf))}.";
        string map = $"-ColumnMap @{{ {string.Join("; ", Missing.Select(field => MapEntry(field)))} }}";
        return _kind.IsImported && Missing.Count == 1 && Missing[0] == Field.Ladle
            ? "Plan the heats with Invoke-LadleSchedule"
                + Message.Naming(Parameter.ColumnMap, $", or name the column with {map}") + "."
            : Message.Naming(Parameter.ColumnMap, $"Name the columns with {map}.", rename)
                + $" {_kind.Hint}".TrimEnd();
    }

    public bool IsKnown(int column)
    {
        foreach (List<int> columns in _columns.Values)
        {
            if (columns.Contains(column))
            {
                return true;
            }
        }

        return false;
    }

    private void Recognize()
    {
        var settled = new List<string>(_columns.Keys);
        string?[] vagueFields = new string?[Names.Length];
        for (int i = 0; i < Names.Length; i++)
        {
            // Our own names need no table, which spares the usual file the time to load it.
            bool isVague = false;
            string? field = Names[i].Length == 0 || (settled.Count > 0 && IsKnown(i)) ? null
                : Field.Named(Names[i]) ?? ColumnNames.FieldOf(Names[i], out isVague) ?? OwnField(Names[i]);
            vagueFields[i] = isVague ? field : null;
            if (field is not null && !isVague && !settled.Contains(field))
            {
                Add(field, i);
            }
        }

        for (int i = 0; i < Names.Length; i++)
        {
            if (vagueFields[i] is string field && (!_columns.ContainsKey(field) || IsVague(field)))
            {
                _vague.Add(field);
                Add(field, i);
            }
        }

        if (_kind.IsLog)
        {
            PreferActual();
        }
        else if (Has(Field.Turn) && _columns.TryGetValue(Field.Ladle, out List<int>? ladles) && ladles.Count > 1)
        {
            // One of our histories.
            ladles.RemoveAll(column => Names[column] == nameof(RecordedRow.PlannedLadle));
        }
    }

    private string? OwnField(string name) =>
        Array.Find(_kind.OwnNames, own => Vocabulary.Fold(own.Name) == Vocabulary.Fold(name)).Field;

    private void Add(string field, int column)
    {
        if (!_columns.TryGetValue(field, out List<int>? columns))
        {
            _columns[field] = columns = [];
        }

        columns.Add(column);
    }

    private void PreferActual()
    {
        foreach (KeyValuePair<string, List<int>> field in _columns.Where(field => field.Value.Count > 1))
        {
            List<int> columns = field.Value;
            Stage best = columns.Max(StageOf);
            bool isStart = field.Key is Field.Start or Field.StartDate;
            HasPlannedStarts |= columns.RemoveAll(column => StageOf(column) < best) > 0 && isStart;
        }
    }

    private Stage StageOf(int column) => ColumnNames.StageOf(Names[column]);

    private void MapAndRecognize(List<ColumnMap.Entry> entries)
    {
        // A map that a schedule and a log share may be meant for only one of the two.
        List<ColumnMap.Entry> loose = entries.FindAll(entry => _options.IsShared && !entry.IsForLog
            && (_kind.IsLog || (entry.Column.Length > 0 && entry.Find(Names, byNumber: true).Count == 0)));
        foreach (ColumnMap.Entry entry in entries.Except(loose))
        {
            _columns[entry.Field] = entry.Find(Names, byNumber: true);
            Unmatched.AddRange(entry.Column.Length > 0 && !Has(entry.Field) ? [entry.Column] : []);
        }

        // Whoever names a duration wants it used, whatever else the table has.
        if (Has(Field.Duration) && !Has(Field.End))
        {
            _columns[Field.End] = _columns[Field.EndDate] = [];
        }

        Recognize();
        loose.ForEach(_kind.IsLog ? OfferToLog : LeaveToLog);
    }

    private void OfferToLog(ColumnMap.Entry entry)
    {
        List<int> named = entry.Find(Names, byNumber: false);
        if (named.Count == 0 || (Has(entry.Field) && named.SequenceEqual(_columns[entry.Field])))
        {
            _vague.RemoveAll(field => named.Count > 0 && field == entry.Field);
            return;
        }

        Stage? own = Has(entry.Field) && !IsVague(entry.Field) && _columns[entry.Field].Count == 1
            ? StageOf(FirstOf(entry.Field))
            : null;
        if (own is null or Stage.Planned)
        {
            HasPlannedStarts |= own is not null && entry.Field == Field.Start;
            _columns.Values.ToList().ForEach(columns => columns.RemoveAll(named.Contains));
            _columns[entry.Field] = named;
            _vague.RemoveAll(field => field == entry.Field);
        }
        else if (own == Stage.Unstated && StageOf(named[0]) != Stage.Planned)
        {
            Overruled.Add(entry);
        }
    }

    // A mistyped entry must not leave a schedule without its grades, or with a guessed column.
    private void LeaveToLog(ColumnMap.Entry entry)
    {
        bool isLacking = entry.Field is Field.Furnace or Field.Caster or Field.Grade or Field.LadleType
            ? !Has(entry.Field)
            : Missing.Contains(entry.Field);
        Unmatched.AddRange(isLacking || IsVague(entry.Field) ? [entry.Column] : []);
    }

    private LadleException Ambiguous(string field, string source)
    {
        List<int> columns = _columns[field];
        string first = Names[columns[0]];
        string choice = columns.Count(i => Names[i] == first) == 1 ? Quote.Value(first) : $"{columns[0] + 1}";
        IEnumerable<string> candidates =
            columns.Take(Limits.ListedFaults).Select(i => $"{Quote.Value(Names[i])} (column {i + 1})");
        return new LadleException(
            ErrorId.AmbiguousColumn,
            $"More than one column of {source} could be {_kind.NameOf(field)}: {string.Join(", ", candidates)}. "
            + Message.Naming(
                Parameter.ColumnMap,
                $"Choose one with -ColumnMap @{{ {MapEntry(field, choice)} }}, or rename the others.",
                "Keep one, and rename the others."));
    }
}
