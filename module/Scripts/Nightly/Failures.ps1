# Exit codes and the log.

# Monitoring depends on these numbers: never change one.
$ExitCodes = @{ Success = 0; Other = 1; BadInput = 2; NoSchedule = 3; Busy = 4; BadParameter = 5; CannotWrite = 6 }

function New-Failure([string] $Kind, [string] $Message) {
    $failure = [InvalidOperationException]::new($Message)
    $failure.Data['ExitCode'] = $ExitCodes[$Kind]
    $failure
}

function Get-ExitCode([Management.Automation.ErrorRecord] $Failure) {
    $exception = $Failure.Exception
    if ($exception.Data.Contains('ExitCode')) {
        return $exception.Data['ExitCode']
    }
    if ($exception -is [Management.Automation.ParameterBindingException]) {
        return $ExitCodes.BadParameter
    }
    if ($exception.GetType().FullName -ne 'LadlePS.LadleException') {
        return $ExitCodes.Other
    }
    switch ($Failure.FullyQualifiedErrorId.Split(',')[0]) {
        'InvalidArgument' { $ExitCodes.BadParameter }
        'PlanCheckFailed' { $ExitCodes.Other }
        default { $ExitCodes.BadInput }
    }
}

# The log must never be the reason that a shift has no plan, so a line that cannot be added is only reported.
function Add-LogLine([string] $Log, [string] $Level, [string] $Text) {
    if (-not $Log -or -not [IO.Directory]::Exists((Split-Path $Log))) {
        return
    }
    $time = [DateTimeOffset]::Now.ToString('yyyy-MM-dd HH:mm:ss zzz', [cultureinfo]::InvariantCulture)
    $line = "$time $($Level.PadRight(7)) $Text" -replace '\r?\n', "$([Environment]::NewLine)    "
    try {
        $writer = [IO.StreamWriter]::new([IO.File]::Open($Log, 'Append', 'Write', 'ReadWrite'), [Text.Encoding]::UTF8)
        try {
            $writer.WriteLine($line)
        }
        finally {
            $writer.Dispose()
        }
    }
    catch {
        $Host.UI.WriteErrorLine("The log cannot be written: $($_.Exception.GetBaseException().Message)")
    }
}

# Takes text, warnings and errors, and writes each to the console and to the log.
filter Write-RunLog([string] $Log) {
    if ($_ -is [Management.Automation.ErrorRecord]) {
        $text = "$_"
        if ((Get-ExitCode $_) -eq $ExitCodes.Other) {
            $text += "`n$($_.ScriptStackTrace)"
        }
        $Host.UI.WriteErrorLine($text)
        Add-LogLine $Log 'ERROR' $text
    }
    elseif ($_ -is [Management.Automation.WarningRecord]) {
        Write-Warning $_.Message
        Add-LogLine $Log 'WARNING' $_.Message
    }
    else {
        Write-Host $_
        Add-LogLine $Log 'INFO' $_
    }
}
