using BenchmarkDotNet.Running;
using PumpApi.Benchmarks;

BenchmarkRunner.Run<DomainBenchmarks>(args: args);
