@echo off
rem Runs Espalier from the folder that it was unpacked into. It writes nothing there.
rem JAVA_HOME chooses the Java. JAVA_OPTS and then ESPALIER_JAVA_OPTS go to the JVM.
setlocal

set "ESPALIER_JAVA=java.exe"
if defined JAVA_HOME set "ESPALIER_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%ESPALIER_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo espalier: cannot find java.exe; install Java, 17 or later, or set JAVA_HOME to one 1>&2
exit /b 70

:run
"%ESPALIER_JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% %ESPALIER_JAVA_OPTS% -jar "%~dp0..\lib\espalier.jar" %*
exit /b %ERRORLEVEL%
