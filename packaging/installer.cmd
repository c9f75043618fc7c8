@echo off
rem Builds an app image and an .msi in target\installer. It needs the WiX Toolset, and is untested.
setlocal
cd /d "%~dp0.."
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
set "app=target\installer\input"

if exist target\installer rmdir /s /q target\installer
call mvn -B -q -Plicences -Dmaven.test.skip=true -Dcompiler.warnings=-nowarn package || exit /b 1
for %%f in (target\lifeline.jar packaging\java.flags LICENSE README.md) do copy %%f %app% >nul || exit /b 1
xcopy /e /i /q docs %app%\docs || exit /b 1
for /d %%s in (sample-models\*) do xcopy /e /i /q %%s\input %app%\%%s\input || exit /b 1
"%bin%java" -jar target\lifeline.jar --version >target\installer\version || exit /b 1
for /f "tokens=2" %%v in (target\installer\version) do set "version=%%v"

set named=--name "Lifeline Workbench" --app-version %version% --vendor "Lifeline Workbench" --icon icons\lifeline.ico
"%bin%jpackage" @packaging\image.options %named% || exit /b 1
"%bin%jpackage" --type msi --app-image "target\installer\image\Lifeline Workbench" --dest target\installer ^
    --license-file LICENSE %named% --win-menu --win-dir-chooser --win-per-user-install
