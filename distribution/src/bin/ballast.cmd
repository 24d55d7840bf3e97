@echo off
rem Starts Ballast on Windows. This launcher has not been tried there.
setlocal
set "BALLAST_JAVA=java"
if defined JAVA_HOME set "BALLAST_JAVA=%JAVA_HOME%\bin\java"
"%BALLAST_JAVA%" "@%~dp0java.options" "-Dballast.home=%~dp0.." %JAVA_OPTS% -jar "%~dp0..\app\ballast.jar" %*
exit /b %ERRORLEVEL%
