forecast: Forecast
forecast-period: "{period} (forecast)"
level: "{level}."
period: Period
value: Value
