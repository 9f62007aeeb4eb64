ARG SDK_IMAGE=mcr.microsoft.com/dotnet/sdk:10.0
ARG RUNTIME_IMAGE=mcr.microsoft.com/dotnet/aspnet:10.0-noble-chiseled

FROM ${SDK_IMAGE} AS build
WORKDIR /source
COPY global.json Directory.*.props .editorconfig ./
COPY src/DomainUsings.props src/
COPY src/PumpApi.Domain/PumpApi.Domain.csproj src/PumpApi.Domain/
COPY src/PumpApi/PumpApi.csproj src/PumpApi/
RUN dotnet restore src/PumpApi
COPY examples examples
COPY src src
RUN dotnet publish src/PumpApi --configuration Release --no-restore --disable-build-servers --output /app

FROM ${RUNTIME_IMAGE}
WORKDIR /app
COPY --from=build /app .
COPY LICENSE .
# Diagnostics would need a writable /tmp.
ENV ASPNETCORE_HTTP_PORTS=8080 DOTNET_EnableDiagnostics=0
# Bounds the pages that the collector keeps for objects of middle age at 8 MB. It has no key in the project file.
ENV DOTNET_GCGen1MaxBudget=0x800000
USER 1654
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=10s CMD ["dotnet", "PumpApi.dll", "--health-check"]
ENTRYPOINT ["dotnet", "PumpApi.dll"]
