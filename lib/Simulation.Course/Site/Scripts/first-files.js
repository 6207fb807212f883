// Which of the engine's files are fetched before the first cell: all that a student may need offline, short of writing a workbook.
// Any other assembly is fetched when code first needs it.

/** @import { EngineManifest } from "./protocol.js" */

const assemblies = `
  Simulation Simulation.Notebooks Simulation.Browser MathNet.Numerics CsvHelper
  Plotly.NET Plotly.NET.CSharp DynamicObj FSharp.Core Fable.Core Giraffe.ViewEngine Newtonsoft.Json
  Microsoft.CodeAnalysis Microsoft.CodeAnalysis.resources Microsoft.CodeAnalysis.CSharp Microsoft.CodeAnalysis.CSharp.resources
  Microsoft.DotNet.Interactive.Formatting Microsoft.AspNetCore.Html.Abstractions Microsoft.CSharp netstandard
  System.Private.CoreLib System.Private.Uri System.Runtime System.Runtime.InteropServices System.Runtime.InteropServices.JavaScript
  System.Runtime.Intrinsics System.Runtime.Loader System.Runtime.Numerics System.Runtime.Serialization.Primitives
  System.Collections System.Collections.Concurrent System.Collections.Immutable System.Collections.NonGeneric System.Collections.Specialized
  System.ComponentModel System.ComponentModel.Primitives System.ComponentModel.TypeConverter System.Console System.Diagnostics.StackTrace
  System.IO.Compression System.IO.MemoryMappedFiles System.IO.Pipelines System.Linq System.Linq.Expressions System.Linq.Parallel
  System.Memory System.Numerics.Vectors System.ObjectModel System.Reflection.Emit.ILGeneration System.Reflection.Emit.Lightweight
  System.Reflection.Metadata System.Reflection.Primitives System.Security.Cryptography System.Text.Encoding.CodePages
  System.Text.Encoding.Extensions System.Text.Encodings.Web System.Text.Json System.Text.RegularExpressions
  System.Threading System.Threading.Tasks.Parallel System.Threading.Thread System.Threading.ThreadPool
  System.Private.Xml System.Private.Xml.Linq System.Xml.ReaderWriter System.Xml.XDocument
  System.Data.Common System.Diagnostics.TraceSource System.Diagnostics.Tracing System.Runtime.Serialization.Formatters
  System.Web.HttpUtility System.Reflection.Emit System.Runtime.InteropServices.RuntimeInformation System.Security.Cryptography.Algorithms
  System.Xml.XPath.XDocument ExcelDataReader ExcelNumberFormat
`.trim().split(/\s+/).map(name => `${name}.dll`);

/** @param {EngineManifest} manifest */
export const firstFiles = manifest => Object.keys(manifest).filter(name => !name.endsWith(".dll") || assemblies.includes(name));
