# Runs the nightly script, and kills this process outright when the script reaches a command for the nth time.
param([string] $Script, [string] $Path, [string] $OutputFolder, [string] $Command, [int] $Nth)

$global:CallsLeft = $Nth
$null = Set-PSBreakpoint -Command $Command -Action {
    if (--$global:CallsLeft -eq 0) {
        [Diagnostics.Process]::GetCurrentProcess().Kill()
        Start-Sleep 60
    }
}
& $Script -Path $Path -OutputFolder $OutputFolder
exit $LASTEXITCODE
