using BenchmarkDotNet.Running;
using PumpApi.Benchmarks;

BenchmarkSwitcher.FromAssembly(typeof(DomainBenchmarks).Assembly).Run(args);
