name: Windows

on:
  push:
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    runs-on: windows-latest
    timeout-minutes: 120
    defaults:
      run:
        shell: msys2 {0}
        working-directory: lackmus
    steps:
      - uses: actions/checkout@v4
        with:
          path: lackmus
      - name: Get QCoro's headers
        uses: actions/checkout@v4
        with:
          repository: qcoro/qcoro
          ref: v0.11.0
          path: qcoro
      - uses: msys2/setup-msys2@v2
        with:
          msystem: UCRT64
          update: true
          pacboy: >-
            gcc:p cmake:p ninja:p nsis:p yaml-cpp:p tl-expected:p qt6-base:p qt6-charts:p
            qt6-serialbus:p qt6-serialport:p qt6-svg:p qt6-tools:p qt6-translations:p
            lld:p poppler:p
      - name: Build the zip file and the installer
        run: cmake --workflow --preset windows
      - name: Test
        run: cmake --build --preset windows-tests && ctest --preset windows
      - uses: actions/upload-artifact@v4
        with:
          name: lackmus-windows
          path: lackmus/build/windows/lackmus-*-windows.*
          if-no-files-found: error
