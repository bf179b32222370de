using System.Collections;
using LadlePS.IO.Reading.Text;

namespace LadlePS.Completion;

internal sealed class EncodingCompleter : NameCompleter
{
    protected override IEnumerable<string> Names(IDictionary parameters) => Encodings.Names;
}
