@echo off
rem Runs a command, or with "ide" opens the IDE. Try: espalier --help
setlocal
set "ROOT=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if not exist "%JAVA%" goto nojava
if not defined JAVA_HOME where /q java || goto nojava
if /i "%~1"=="ide" goto ide

rem Throughput counts and pauses do not. A JVM that is given two collectors refuses to start.
set "OPTIONS=-Xlog:disable -XX:-UsePerfData"
set "CHOSEN=x %ESPALIER_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
if "%CHOSEN:GC =%"=="%CHOSEN%" set "OPTIONS=%OPTIONS% -XX:+UseParallelGC"
if not "%~1"=="dap" goto run
rem A debugger lives long, and the JVM would let its short-lived objects take gigabytes.
set "OPTIONS=%OPTIONS% -Xmn128m -XX:MetaspaceSize=128m"
set "REST=%CHOSEN:-Xms=%"
set "REST=%REST:-Xmx=%"
set "REST=%REST:HeapSize=%"
set "REST=%REST:RAM=%"
if "%REST%"=="%CHOSEN%" set "OPTIONS=%OPTIONS% -Xms576m"
:run
rem Every command gets the cluster's options, since cmd cannot look through arguments without mangling them.
"%JAVA%" %OPTIONS% %ESPALIER_JAVA_OPTS% "@%ROOT%cli\cluster.options" -cp "%ROOT%cli\*" org.espalier.cli.Main %*
exit /b %ERRORLEVEL%

:ide
set "WORKSPACE=%~2"
if not defined WORKSPACE set "WORKSPACE=%USERPROFILE%\espalier-workspace"
pushd "%ROOT%plugins"
for %%J in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%ROOT%plugins\%%~nxJ"
popd
:start
"%JAVA%" -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED %ESPALIER_JAVA_OPTS% -jar "%LAUNCHER%" -name Espalier -data "%WORKSPACE%"
rem With 23 or 24 the workbench asks to be started again.
if %ERRORLEVEL%==23 goto start
if %ERRORLEVEL%==24 goto start
exit /b %ERRORLEVEL%

:nojava
echo espalier: Java was not found. Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2
