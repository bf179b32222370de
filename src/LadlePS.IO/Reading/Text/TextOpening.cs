namespace LadlePS.IO.Reading.Text;

/// <summary>What the first characters of a text show it to be.</summary>
internal enum TextOpening
{
    Nothing,
    Lines,
    Json,
    Markup,
}
