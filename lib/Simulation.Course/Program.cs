using System.Text;
using Simulation.Course;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
return await CommandLine.RunAsync(HandoutTool.IsRunning ? ["jupyter", .. args] : args, Console.Out, Console.Error);
