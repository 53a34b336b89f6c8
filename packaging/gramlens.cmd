@echo off
rem Runs gramlens from an unpacked archive. This launcher has not been tried on Windows.
setlocal
set "GRAMLENS_JAVA=java.exe"
if defined JAVA_HOME set "GRAMLENS_JAVA=%JAVA_HOME%\bin\java.exe"
rem A java.exe in the working directory must not be taken for the one in PATH.
set NoDefaultCurrentDirectoryInExePath=1

rem The JVM logs to standard output unless told otherwise, and that may carry the protocol.
"%GRAMLENS_JAVA%" -Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr ^
  -XX:+UseSerialGC -XX:-UsePerfData "-Dgramlens.diagnosticsPage=%~dp0docs\diagnostics.md" ^
  %GRAMLENS_OPTS% -jar "%~dp0lib\gramlens.jar" %*
set STATUS=%ERRORLEVEL%
if not %STATUS%==9009 if not %STATUS%==3 exit /b %STATUS%

rem Status 3 is the verdict 'unknown', but also what cmd gives for a path that does not exist.
"%GRAMLENS_JAVA%" -version >nul 2>&1 && exit /b %STATUS%
echo gramlens: needs Java 17 or later in PATH or JAVA_HOME 1>&2
exit /b 2
