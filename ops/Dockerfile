FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json Directory.Build.props .editorconfig README.md ./
COPY src src
COPY ops/examples ops/examples
COPY ops/riders ops/riders
RUN dotnet publish src/Ledger.Service -c Release -o /app -p:RestoreLockedMode=true

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
USER $APP_UID
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s CMD ["dotnet", "/app/Ledger.Service.dll", "health", "--url", "http://127.0.0.1:8080"]
ENTRYPOINT ["dotnet", "/app/Ledger.Service.dll"]
CMD ["serve", "--urls", "http://0.0.0.0:8080"]
