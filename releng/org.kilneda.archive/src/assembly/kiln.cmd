@echo off
rem Runs Kiln. JAVA_HOME, KILN_JAVA_OPTS and KILN_CLASSPATH mean what they do in the script "kiln".
setlocal
set "KILN_JAVA=java"
if defined JAVA_HOME set "KILN_JAVA=%JAVA_HOME%\bin\java"
if "%~1"=="ide" if exist "%~dp0ide" goto ide
set "KILN_JARS=%~dp0lib\*"
if defined KILN_CLASSPATH set "KILN_JARS=%KILN_JARS%;%KILN_CLASSPATH%"
"%KILN_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 %KILN_JAVA_OPTS% -cp "%KILN_JARS%" org.kilneda.cli.Main %*
exit /b %ERRORLEVEL%

:ide
set "KILN_WORKSPACE=%USERPROFILE%\kiln-workspace"
if "%~2"=="--workspace" (
  set "KILN_WORKSPACE=%~f3"
) else if not "%~2"=="" (
  echo kiln: error: on Windows, kiln ide takes only --workspace DIR. 1>&2
  exit /b 2
)
for %%j in ("%~dp0ide\plugins\org.eclipse.equinox.launcher_*.jar") do set "KILN_EQUINOX=%%~fj"
rem Eclipse asks for a restart with the exit code 23 or 24. With 24, the last line of its output
rem is the next workspace.
set "KILN_OUTPUT=%TEMP%\kiln-ide-%RANDOM%%RANDOM%.txt"
:window
"%KILN_JAVA%" -XX:MaxRAMPercentage=75 %KILN_JAVA_OPTS% -jar "%KILN_EQUINOX%" -name Kiln -data "%KILN_WORKSPACE%" >"%KILN_OUTPUT%"
set KILN_CODE=%ERRORLEVEL%
if %KILN_CODE%==24 for /f "usebackq delims=" %%w in ("%KILN_OUTPUT%") do set "KILN_WORKSPACE=%%w"
if %KILN_CODE%==24 goto window
if %KILN_CODE%==23 goto window
type "%KILN_OUTPUT%"
del "%KILN_OUTPUT%"
exit /b %KILN_CODE%
