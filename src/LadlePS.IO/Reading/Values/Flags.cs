namespace LadlePS.IO.Reading.Values;

/// <summary>The words that people and programs write for yes, for no, and for no value.</summary>
internal static class Flags
{
    /// <summary>Null for any other text. Excel writes a truth value in the language of its user.</summary>
    public static bool? Read(string text) => text.ToUpperInvariant() switch
    {
        "TRUE" or "YES" or "Y" or "1" or "X" or "JA" or "WAHR" or "VRAI" or "VERDADERO" or "VERDADEIRO" or "ИСТИНА"
            or "ДА" or "是" => true,
        "FALSE" or "NO" or "N" or "0" or "NEIN" or "FALSCH" or "FAUX" or "FALSO" or "ЛОЖЬ" or "НЕТ" or "否" => false,
        _ => null,
    };

    /// <summary>Whether it is n/a, a dash or the like. No text with a digit is.</summary>
    public static bool IsNoValue(string text) =>
        !Characters.HasDigit(text) && Vocabulary.Fold(text) switch
        {
            "" => text.All(c => c is '-' or '?' or '.' or '_' or '/' or (>= '\u2010' and <= '\u2015')),
            "na" or "nan" or "null" or "nil" or "none" or "blank" or "empty" or "undefined" or "unknown" or "tbd"
                or "unassigned" or "notassigned" or "keine" or "unbekannt" or "inconnu" or "inconnue" or "aucune"
                or "desconocido" or "ninguna" or "нет" or "нд" or "无" or "未知" or "なし" or "不明" or "未定" => true,
            "ka" or "nv" or "nd" or "nn" => text.Length > 2,
            _ => false,
        };
}
