@echo off
rem Runs the reduct command from an unpacked archive.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem The first line is like "openjdk 21.0.5 2024-10-15".
set "MAJOR=0"
for /f "tokens=2" %%v in ('call "%JAVA%" --version 2^>nul') do (
  for /f "delims=.-+" %%m in ("%%v") do set "MAJOR=%%m"
  goto found
)
:found
if %MAJOR% LSS 21 (
  echo reduct: no Java of version 21 or newer was found. Install one, or set JAVA_HOME. 1>&2
  exit /b 2
)

"%JAVA%" %REDUCT_JAVA_OPTS% -jar "%~dp0..\lib\reduct.jar" %*
exit /b %ERRORLEVEL%
