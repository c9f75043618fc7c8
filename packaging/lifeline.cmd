@echo off
rem Runs Lifeline Workbench from any directory, building it first if the jar is missing. It is untested.
rem JAVA_HOME picks the JDK, and LIFELINE_JAVA_OPTS adds options for it, such as -Xmx8g.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "jar=%~dp0..\target\lifeline.jar"
if not exist "%jar%" (
    pushd "%~dp0.."
    call mvn -B -q -Dmaven.test.skip=true -Dcompiler.warnings=-nowarn package 1>&2 || (del /q target\lifeline.jar 2>nul & exit /b 1)
    popd
)
"%java%" -XX:+IgnoreUnrecognizedVMOptions "-XX:Flags=%~dp0java.flags" %LIFELINE_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
