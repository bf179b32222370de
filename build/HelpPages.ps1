# Reads the Markdown that the help pages use: headings, paragraphs, lists, fenced code, code spans and links.

function Read-Page([string] $Path) {
    (Get-Content -LiteralPath $Path -Raw -Encoding UTF8) -replace "`r`n", "`n"
}

# The text under each heading of one level, such as '##', by heading and in order.
function Split-Section([string] $Markdown, [string] $Level) {
    $sections = [ordered] @{}
    $parts = [regex]::Split($Markdown, "(?m)^$Level (.+)$")
    for ($i = 1; $i -lt $parts.Count; $i += 2) {
        $sections[$parts[$i]] = $parts[$i + 1].Trim()
    }
    $sections
}

# Plain text, each paragraph or list item on one line.
function ConvertTo-Paragraph([string] $Markdown) {
    foreach ($paragraph in $Markdown.Trim() -split '\n\n+|\n(?=- )' -ne '') {
        $paragraph -replace '\s*\n\s*', ' ' -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`([^`]+)`', '$1'
    }
}

# Get-Help shows an about topic as it is, so its lines are broken here to fit a console of 80 columns.
function ConvertTo-AboutText([string] $Topic, [string] $Markdown) {
    'TOPIC', "    $Topic"
    foreach ($section in (Split-Section $Markdown '##').GetEnumerator()) {
        '', $section.Key.ToUpperInvariant()
        $blocks = $section.Value -split '(?m)^```.*$'
        $lines = for ($i = 0; $i -lt $blocks.Count; $i++) {
            if ($i % 2) {
                $blocks[$i].Trim() -split '\n' -replace '^', '        '
                ''
                continue
            }
            foreach ($paragraph in ConvertTo-Paragraph $blocks[$i]) {
                foreach ($line in [regex]::Matches($paragraph, '(\S.{0,74}|\S+)(?: |$)')) {
                    "    $($line.Groups[1].Value)"
                }
                ''
            }
        }
        $lines | Select-Object -SkipLast 1
    }
}
