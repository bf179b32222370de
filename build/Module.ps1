# The Build task.

function Build-Module {
    Invoke-DotNet build (Get-RepositoryPath 'src/LadlePS') -c Release --verbosity quiet --nologo

    $module = Get-RepositoryPath 'output/LadlePS'
    Remove-Folder $module
    Copy-Item -LiteralPath (Get-RepositoryPath 'module') -Destination $module -Recurse
    Get-ChildItem -LiteralPath (Get-RepositoryPath 'output/artifacts/bin/LadlePS/release') -Filter *.dll |
        Copy-Item -Destination $module

    $help = Get-RepositoryPath 'build/Help.ps1'
    Invoke-PowerShell $help -Source (Get-RepositoryPath 'docs/en-US') -Destination (Join-Path $module 'en-US')
    Write-Host "Built $module"
}
