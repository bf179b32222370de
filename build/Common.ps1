# Paths and child processes, for the build tasks and the Pester tests.

function Get-RepositoryPath([string] $Path = '.') {
    [IO.Path]::GetFullPath([IO.Path]::Combine($PSScriptRoot, '..', $Path))
}

function Assert-ExitCode([string] $What) {
    if ($LASTEXITCODE -ne 0) {
        throw "$What failed with exit code $LASTEXITCODE."
    }
}

function Invoke-DotNet {
    if (-not (Get-Command dotnet -CommandType Application -ErrorAction Ignore)) {
        throw 'The dotnet command was not found. Install the .NET 10 SDK, open a new console and try again.'
    }
    & dotnet @args | Out-Host
    Assert-ExitCode "dotnet $($args[0])"
}

# The program and first arguments that start another copy of this PowerShell, which need not be on PATH.
function Get-PowerShellCommand {
    $program = (Get-Process -Id $PID).Path
    if ($PSVersionTable.PSEdition -eq 'Desktop') {
        Join-Path $PSHOME 'powershell.exe'
    }
    elseif ([IO.Path]::GetFileNameWithoutExtension($program) -eq 'dotnet') {
        # Installed as a .NET tool, PowerShell is only a DLL.
        $program, (Join-Path $PSHOME 'pwsh.dll')
    }
    else {
        $program
    }
    '-NoProfile', '-NonInteractive', '-ExecutionPolicy', 'Bypass'
}

# Whatever imports the module runs in a child: a process cannot unload the DLLs, which would block the next build.
function Invoke-PowerShell([string] $Script) {
    $program, $options = Get-PowerShellCommand
    & $program @options -File $Script @args
    Assert-ExitCode (Split-Path $Script -Leaf)
}

# The folder of a package in build/Tools.proj, fetched if need be.
function Get-ToolPath([string] $Name) {
    $project = Get-RepositoryPath 'build/Tools.proj'
    $folder = & dotnet msbuild $project -restore -target:Locate "-property:Tool=$Name" -getProperty:ToolFolder
    Assert-ExitCode "Fetching $Name ($folder)"
    $folder
}

function Remove-Folder([string] $Path) {
    if (Test-Path -LiteralPath $Path) {
        Remove-Item -LiteralPath $Path -Recurse -Force
    }
}

function Reset-Folder([string] $Path) {
    Remove-Folder $Path
    $null = [IO.Directory]::CreateDirectory($Path)
}
