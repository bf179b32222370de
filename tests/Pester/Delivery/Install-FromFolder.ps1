# Installs LadlePS from a folder repository. It changes the user's list of repositories: run it with a scratch home.
param([string] $Repository)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Register-PSResourceRepository -Name Plant -Uri $Repository -Trusted
Install-PSResource -Name LadlePS -Repository Plant -Scope CurrentUser
