name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

env:
  # Fail rather than test or package anything but the official Electron.
  TIMESLICE_NO_FALLBACK: '1'

defaults:
  run:
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 22, cache: npm }
      - name: Allow the user namespaces that Chromium's sandbox needs
        if: runner.os == 'Linux'
        run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm run check
        if: runner.os == 'Linux'
      - run: npm test
        env:
          # Windows' own is spelled with a short name, RUNNER~1.
          TEMP: ${{ runner.temp }}
      - uses: actions/upload-artifact@v7
        if: failure()
        with:
          name: test-results-${{ runner.os }}
          path: test-results

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with: { node-version: 22, cache: npm }
      - run: npm run dist
      # The tests have done this with the .deb.
      - name: Install the .pkg and use its command
        if: runner.os == 'macOS'
        run: |
          sudo installer -pkg dist/*.pkg -target /
          /usr/local/bin/timeslice run labs/examples/round-robin --cycles 100000
      - name: Install the .exe and use its command
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process -Wait -FilePath (Get-Item dist/*.exe).FullName -ArgumentList /S
          $env:Path += ';' + [Environment]::GetEnvironmentVariable('Path', 'User')
          timeslice run labs/examples/round-robin --cycles 100000
      - uses: actions/upload-artifact@v7
        with:
          name: timeslice-${{ runner.os }}
          if-no-files-found: error
          path: dist/timeslice-*
