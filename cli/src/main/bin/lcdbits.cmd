@echo off
rem Starts lcdbits from the jars in ..\lib.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

"%JAVA%" --list-modules <nul 2>nul | findstr /r /b "java\.base@1[7-9] java\.base@[2-9][0-9]" >nul
if errorlevel 1 (
  echo lcdbits: needs Java 17 or newer. Install it, for example with winget, or set JAVA_HOME. 1>&2
  exit /b 1
)
rem A batch file cannot tell a terminal from a pipe, but the shell is surely meant for one.
set "TERMINAL="
if "%~1"=="shell" set "TERMINAL=in,out"

rem Java refuses two collectors, so ours gives way to one that the environment names.
set "COLLECTOR=-XX:+UseSerialGC -Xmn16m"
set | findstr /r /i /b "JAVA_TOOL_OPTIONS= JDK_JAVA_OPTIONS= _JAVA_OPTIONS=" | findstr /r "+Use[A-Za-z1]*GC" >nul
if not errorlevel 1 set "COLLECTOR="

rem The output is UTF-8. chcp would swallow standard input, so it is given none.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul
"%JAVA%" "-Dlcdbits.terminal=%TERMINAL%" -Xshare:auto -Xlog:disable %COLLECTOR% -jar "%~dp0..\lib\lcdbits-cli.jar" %*
set "STATUS=%errorlevel%"
if defined PAGE chcp %PAGE% <nul >nul
exit /b %STATUS%
