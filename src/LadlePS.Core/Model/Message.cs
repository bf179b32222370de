namespace LadlePS;

/// <summary>
/// The text of a warning or an error. Each piece that names a parameter is kept apart, so that a caller for which the
/// parameter does not work can leave it out. Join pieces with +; inside an interpolated string they become plain text.
/// </summary>
internal sealed class Message
{
    private readonly Piece[] _pieces;

    private Message(Piece[] pieces) => _pieces = pieces;

    /// <summary>Empty for a message that is only for whoever runs the command.</summary>
    public string ShiftText => string.Concat(_pieces.Where(piece => piece.IsForShift).Select(piece => piece.Text));

    public static implicit operator Message(string text) => new([new(text, Parameter.None, null)]);

    public static Message operator +(Message first, Message second) => new([.. first._pieces, .. second._pieces]);

    /// <param name="otherwise">Stands in for the text where the parameter does not work.</param>
    public static Message Naming(Parameter parameter, string text, Message? otherwise = null) =>
        new([new(text, parameter, otherwise)]);

    /// <summary>A fact that the shift must know of. The report and the workbook show it, without the remedy.</summary>
    public static Message ForShift(string text) => new([new(text, Parameter.None, null) { IsForShift = true }]);

    public bool Names(Parameter parameter) => Array.Exists(_pieces, piece => (piece.Named & parameter) != 0);

    /// <summary>The message for a place where these parameters do not work.</summary>
    public Message Without(Parameter parameters) => new(
    [
        .. _pieces.SelectMany(piece =>
            (piece.Named & parameters) == 0 ? [piece] : piece.Otherwise?.Without(parameters)._pieces ?? []),
    ]);

    public override string ToString() => string.Concat(Array.ConvertAll(_pieces, piece => piece.Text));

    private sealed record Piece(string Text, Parameter Named, Message? Otherwise)
    {
        public bool IsForShift { get; init; }
    }
}
