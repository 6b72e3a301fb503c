# Puts the command line on the user's PATH, and takes it off again. electron-builder's installer
# inserts customInstall, and its uninstaller customUnInstall.
!include LogicLib.nsh
!include WinMessages.nsh
!include WordFunc.nsh

!define COMMAND_FOLDER "$INSTDIR\resources\bin"
!define HKEY_OF_USER 0x80000001
!define ANY_TYPE_UNEXPANDED 0x1000FFFF
!define NO_SUCH_VALUE 2

# Takes the folder out of PATH, then adds `addition`, which is empty or ends with a semicolon.
!macro editUserPath addition
  Push $0
  Push $1
  # NSIS reads a value too long for its strings as empty, and writing that back would erase the
  # user's PATH. So its size is asked first, and one that might not fit is left alone.
  System::Call 'advapi32::RegGetValueW(p ${HKEY_OF_USER}, w "Environment", w "Path", i ${ANY_TYPE_UNEXPANDED}, p 0, p 0, *i 0 r0) i .r1'
  ${If} $1 == 0
  ${OrIf} $1 == ${NO_SUCH_VALUE}
    IntOp $0 $0 / 2
    StrLen $1 ";;${COMMAND_FOLDER};"
    IntOp $0 $0 + $1
    ${If} $0 < ${NSIS_MAX_STRLEN}
      ReadRegStr $0 HKCU "Environment" "Path"
      ${If} $0 != ""
        # Semicolons at both ends make the first and the last entry like any other.
        ${WordReplace} ";$0;" ";${COMMAND_FOLDER};" ";" "+" $1
        StrCpy $0 $1 "" 1
      ${EndIf}
      StrCpy $0 "$0${addition}" -1
      WriteRegExpandStr HKCU "Environment" "Path" $0
      SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
    ${EndIf}
  ${EndIf}
  ClearErrors
  Pop $1
  Pop $0
!macroend

!macro customInstall
  !insertmacro editUserPath "${COMMAND_FOLDER};"
!macroend

!macro customUnInstall
  !insertmacro editUserPath ""
!macroend
