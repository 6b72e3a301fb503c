@echo off
rem The command line of an installed Timeslice. It runs on the Node that is inside the app.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Timeslice.exe" "%~dp0..\cli\main.js" %*
exit /b %errorlevel%
