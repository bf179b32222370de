Describe 'build/Pester.ps1' {
    It 'fails for a failed test, a file that cannot be discovered and a file without tests' {
        . "$PSScriptRoot/../../../build/Common.ps1"
        Set-Content "$TestDrive/Mixed.Tests.ps1" 'Describe d { It a { }; It b { throw }; It c -Skip { } }'
        Set-Content "$TestDrive/Broken.Tests.ps1" 'Describe d {'
        Set-Content "$TestDrive/Empty.Tests.ps1" '# Nothing.'

        $runner = Get-RepositoryPath 'build/Pester.ps1'
        { Invoke-PowerShell $runner -Folder $TestDrive -TallyPath "$TestDrive/tally.xml" } | Should -Throw '*code 1*'

        $tally = Import-Clixml "$TestDrive/tally.xml"
        $tally.Passed, $tally.Failed.Count, $tally.Skipped.Count | Should -Be 1, 3, 1
    }
}
