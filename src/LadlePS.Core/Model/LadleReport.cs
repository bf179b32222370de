namespace LadlePS;

/// <summary>The plant's word on a ladle. From its time on, it overrules what the earlier heats add up to.</summary>
internal abstract record LadleReport(string Ladle, ClockTime At);
