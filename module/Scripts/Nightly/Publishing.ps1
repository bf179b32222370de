# The copies of a saved night that people open, in the output folder itself.

# The fleet comes last, so that it is never ahead of the plans.
function Get-PublishedFile([hashtable] $Night, [string] $Folder) {
    foreach ($name in $Night.Names) {
        foreach ($extension in $PlanExtensions) {
            @{ Source = "plan.$extension"; Target = Join-Path $Folder "$name.$extension" }
        }
    }
    @{ Source = 'fleet.csv'; Target = Join-Path $Folder 'fleet.csv' }
}

# Finds, before anything is committed, the plan that somebody has left open in Excel.
function Assert-Replaceable([hashtable] $Night, [string] $Folder) {
    foreach ($file in Get-PublishedFile $Night $Folder) {
        $probe = $file.Target
        try {
            if (Test-Path -LiteralPath $probe) {
                [IO.File]::Open($probe, 'Open', 'ReadWrite', 'None').Dispose()
            }
            $probe = $Folder
            [IO.File]::Create((Join-Path $Folder '~ladle-plan.tmp'), 1, 'DeleteOnClose').Dispose()
        }
        catch {
            throw (New-WriteFailure $probe $_)
        }
    }
}

function Copy-PublishedFile([hashtable] $Night, [hashtable] $File) {
    $bytes = [IO.File]::ReadAllBytes((Join-Path $Night.Folder $File.Source))
    try {
        Write-WholeFile $File.Target $bytes $Night.Folder
    }
    catch {
        throw (New-WriteFailure $File.Target $_)
    }
}

function Test-Unpublished([hashtable] $Night) {
    [IO.File]::Exists((Join-Path $Night.Folder 'unpublished'))
}

function Publish-Night([hashtable] $Night, [string] $Folder) {
    foreach ($file in Get-PublishedFile $Night $Folder) {
        Copy-PublishedFile $Night $file
    }
    [IO.File]::Delete((Join-Path $Night.Folder 'unpublished'))
}

function Restore-MissingFile([hashtable] $Night, [string] $Folder) {
    foreach ($file in Get-PublishedFile $Night $Folder | Where-Object { -not [IO.File]::Exists($_.Target) }) {
        Copy-PublishedFile $Night $file
        "'$($file.Target)' was missing and is written again."
    }
}
