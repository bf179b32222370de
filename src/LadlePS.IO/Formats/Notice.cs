namespace LadlePS.IO.Formats;

/// <param name="NeedsAction">The shift must do or decide something. Otherwise the plan has taken care of it.</param>
internal sealed record Notice(Topic Topic, string Label, string Text, bool NeedsAction = true);
