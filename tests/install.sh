#!/usr/bin/env bash
# Packs the tool and the library, and uses both from outside the checkout as the README and docs/library.md say.
set -euo pipefail
repository="$(cd "$(dirname "$0")/.." && pwd)"
scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

# Runs a command, and fails unless its output holds the text.
expect() {
  local output
  output="$("${@:2}")"
  grep -qF -- "$1" <<<"$output" || { echo "'${*:2}' did not print '$1':"$'\n'"$output" >&2; exit 1; }
}

for project in Dsl.Cli Solvers; do
  dotnet pack -c Release "$repository/src/$project" -o "$scratch/packages" -v quiet
done
cd "$scratch"
cp -r "$repository/examples" .
dotnet tool install netdesign --source packages --tool-path bin

# Between them these load Roslyn, OR-Tools, the map libraries and the templates.
expect "This design is optimal" bin/netdesign solve examples/heating/heating.netdesign
expect "This design is optimal" bin/netdesign solve examples/ring.netdesign --effort best
bin/netdesign report examples/fibre/fibre.netdesign -o report.html
expect "High Street" cat report.html

# A package cache of its own, so that no earlier build of this version is used.
export NUGET_PACKAGES="$scratch/cache"
dotnet new console -o app --no-restore --no-update-check
awk '/^```csharp/ { inside = 1; next } inside && /^```/ { exit } inside' "$repository/docs/library.md" >app/Program.cs
dotnet add app package NetDesign.Solvers --source "$scratch/packages"
expect "Build 0, 1 for 11" dotnet run --project app --no-restore
echo "The packed tool and library work outside the checkout."
