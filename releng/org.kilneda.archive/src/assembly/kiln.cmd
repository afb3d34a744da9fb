@echo off
rem Runs Kiln. JAVA_HOME, KILN_JAVA_OPTS and KILN_CLASSPATH mean what they do in the script "kiln".
setlocal
set "KILN_JAVA=java"
if defined JAVA_HOME set "KILN_JAVA=%JAVA_HOME%\bin\java"
set "KILN_JARS=%~dp0lib\*"
if defined KILN_CLASSPATH set "KILN_JARS=%KILN_JARS%;%KILN_CLASSPATH%"
"%KILN_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=75 %KILN_JAVA_OPTS% -cp "%KILN_JARS%" org.kilneda.cli.Main %*
exit /b %ERRORLEVEL%
