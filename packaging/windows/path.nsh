# Puts the command line on the user's PATH, and takes it off again. electron-builder's installer
# inserts customInstall, and its uninstaller customUnInstall.
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

!define COMMAND_FOLDER "$INSTDIR\resources\bin"
!define HKEY_OF_USER 0x80000001
!define ANY_TYPE_UNEXPANDED 0x1000FFFF

# `operation` is + or -.
!macro editUserPath operation
  Push $0
  Push $1
  # NSIS reads a value too long for its strings as empty, and writing that back would erase the
  # user's PATH. So its size in bytes is asked first, and one that would not fit is left alone.
  System::Call 'advapi32::RegGetValueW(p ${HKEY_OF_USER}, w "Environment", w "Path", i ${ANY_TYPE_UNEXPANDED}, p 0, p 0, *i 0 .r0)'
  IntOp $0 $0 / 2
  StrLen $1 ";${COMMAND_FOLDER};"
  IntOp $0 $0 + $1
  ${If} $0 < ${NSIS_MAX_STRLEN}
    ReadRegStr $0 HKCU "Environment" "Path"
    ${WordAdd} "$0" ";" "${operation}${COMMAND_FOLDER}" $1
    WriteRegExpandStr HKCU "Environment" "Path" "$1"
    SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
  ${EndIf}
  ClearErrors
  Pop $1
  Pop $0
!macroend

!macro customInstall
  !insertmacro editUserPath +
!macroend

!macro customUnInstall
  !insertmacro editUserPath -
!macroend
