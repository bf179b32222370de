name: Windows

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    name: ${{ matrix.name }}
    runs-on: windows-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: Windows PowerShell 5.1, shell: powershell }
          - { name: PowerShell 7, shell: pwsh }
    defaults:
      run:
        # Started from cmd, each edition finds its own modules and not the other's.
        shell: cmd
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-dotnet@v5
        with:
          dotnet-version: 10.0.x
      - run: ${{ matrix.shell }} -NoProfile -ExecutionPolicy Bypass -File build.ps1 Test
      - run: ${{ matrix.shell }} -NoProfile -ExecutionPolicy Bypass -File build.ps1 Demo
