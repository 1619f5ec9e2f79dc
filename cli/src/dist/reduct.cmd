@echo off
rem Runs the reduct command from an unpacked archive. It needs Java 21 or newer.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %REDUCT_JAVA_OPTS% -jar "%~dp0..\lib\reduct.jar" %*
exit /b %ERRORLEVEL%
