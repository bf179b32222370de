# Finds and reads tonight's schedule.

function Test-ScheduleFile([IO.FileInfo] $File, [hashtable] $Options) {
    $File.Extension -match '^\.(csv|tsv|txt|xls|xlsx|xlsm|xlsb|json)$' -and
    $File.Name -notmatch '^[~.]|^ladle-plan-\d{4}-\d\d-\d\d|^fleet\.csv$' -and
    $File.FullName -notin $Options.Plant, $Options.Fleet
}

function Get-ScheduleCandidate([hashtable] $Options) {
    $path = $Options.Path
    if ([IO.File]::Exists($path)) {
        return Get-Item -LiteralPath $path -Force
    }
    $folder, $pattern = $path, '*'
    if ($path -match '[*?][^\\/]*$') {
        $folder, $pattern = (Split-Path $path), (Split-Path $path -Leaf)
    }
    if (-not [IO.Directory]::Exists($folder)) {
        throw (New-Failure NoSchedule ("'$path' does not exist, or the account $([Environment]::UserName) cannot " +
                'reach it. Check the path and the job that delivers the schedule.'))
    }
    try {
        $files = @(Get-ChildItem -LiteralPath $folder -File)
    }
    catch {
        throw (New-Failure NoSchedule "The folder '$folder' cannot be read: $_")
    }
    $files | Where-Object { $_.Name -like ($pattern -replace '[][`]', '`$0') -and (Test-ScheduleFile $_ $Options) }
}

# A bad newest file is an error. Falling back on an older one would plan yesterday's heats without a word.
function Find-Schedule([hashtable] $Options) {
    $file = Get-ScheduleCandidate $Options | Sort-Object LastWriteTimeUtc, Name | Select-Object -Last 1
    if (-not $file) {
        throw (New-Failure NoSchedule "There is no schedule in '$($Options.Path)'. Check the job that delivers it.")
    }
    $hours = ([datetime]::UtcNow - $file.LastWriteTimeUtc).TotalHours
    if ($Options.MaxAgeHours -gt 0 -and $hours -gt $Options.MaxAgeHours) {
        throw (New-Failure NoSchedule ("'$($file.FullName)' is stale: it was saved $([Math]::Round($hours, 1)) hours " +
                "ago, and -MaxAgeHours is $($Options.MaxAgeHours). Check the job that delivers it."))
    }
    $file
}

function Get-Fingerprint([string[]] $Lines) {
    [Array]::Sort($Lines, [StringComparer]::Ordinal)
    $sha = [Security.Cryptography.SHA256]::Create()
    try {
        [Convert]::ToBase64String($sha.ComputeHash([Text.Encoding]::UTF8.GetBytes($Lines -join "`n")))
    }
    finally {
        $sha.Dispose()
    }
}

# The same for heats and for their rows in a plan. Times inside a string are written alike in every culture.
function Get-HeatFingerprint([object[]] $Heats) {
    Get-Fingerprint @(foreach ($heat in $Heats) {
            "$($heat.HeatId)|$($heat.Start)|$($heat.End)|$($heat.Furnace)|$($heat.Caster)|$($heat.Grade)"
        })
}

# Gives nothing for a day without production. Schedules with the same fingerprint call for the same plan.
function Read-Schedule([IO.FileInfo] $File, [hashtable] $Options) {
    $import = $Options.Import
    $heats = @(Import-TappingSchedule -LiteralPath $File.FullName @import -WarningVariable warnings)
    if (-not $heats) {
        return
    }

    $plantText = ''
    $plant = New-LadlePlant
    if ($Options.Plant) {
        $plant = New-LadlePlant -Path $Options.Plant
        $plantText = [IO.File]::ReadAllText($Options.Plant)
    }

    $limits = "$($Options.Solve['TimeLimitSeconds'])|$($Options.Solve['MaxLadles'])"
    $types = $heats | Where-Object { $_.LadleType } | ForEach-Object { "$($_.HeatId)|$($_.LadleType)" }
    $starts = @($heats.Start | Sort-Object)
    @{
        Path            = $File.FullName
        Heats           = $heats
        Plant           = $plant
        FirstStart      = $starts[0]
        LastStart       = $starts[-1]
        HasGuessedDates = "$warnings".Contains('-Culture')
        Fingerprint     = Get-Fingerprint (@($types) + (Get-HeatFingerprint $heats) + $plantText + $limits)
    }
}
