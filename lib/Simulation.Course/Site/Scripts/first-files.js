// Which of the engine's files are fetched unasked. Any other assembly is fetched when code first needs it.

/** @import { EngineManifest } from "./protocol.js" */

// What the compiler, a chart and a check load.
const first = `
  Simulation Simulation.Notebooks Simulation.Browser MathNet.Numerics
  Plotly.NET Plotly.NET.CSharp DynamicObj FSharp.Core Giraffe.ViewEngine
  Microsoft.CodeAnalysis Microsoft.CodeAnalysis.resources
  Microsoft.CodeAnalysis.CSharp Microsoft.CodeAnalysis.CSharp.resources
  Microsoft.DotNet.Interactive.Formatting Microsoft.AspNetCore.Html.Abstractions Microsoft.CSharp netstandard
  System.Private.CoreLib System.Runtime System.Runtime.InteropServices System.Runtime.InteropServices.JavaScript
  System.Runtime.Intrinsics System.Runtime.Loader System.Runtime.Numerics
  System.Collections System.Collections.Concurrent System.Collections.Immutable System.Console
  System.IO.Compression System.IO.Pipelines System.Linq System.Linq.Expressions System.Linq.Parallel
  System.Memory System.Numerics.Vectors System.ObjectModel System.Reflection.Emit.ILGeneration
  System.Reflection.Emit.Lightweight System.Reflection.Metadata System.Reflection.Primitives
  System.Security.Cryptography System.Text.Encoding.Extensions System.Text.Encodings.Web System.Text.Json
  System.Text.RegularExpressions System.Threading System.Threading.Tasks.Parallel System.Threading.Thread
  System.Threading.ThreadPool
`;

// All else that a student may need offline, short of writing a workbook.
const later = `
  CsvHelper ExcelDataReader ExcelNumberFormat Fable.Core Newtonsoft.Json System.Private.Uri
  System.Runtime.Serialization.Primitives System.Runtime.Serialization.Formatters
  System.Collections.NonGeneric System.Collections.Specialized System.IO.MemoryMappedFiles
  System.ComponentModel System.ComponentModel.Primitives System.ComponentModel.TypeConverter
  System.Diagnostics.StackTrace System.Diagnostics.TraceSource System.Diagnostics.Tracing
  System.Text.Encoding.CodePages System.Private.Xml System.Xml.ReaderWriter System.Xml.XPath.XDocument
  System.Private.Xml.Linq System.Xml.XDocument System.Data.Common System.Web.HttpUtility System.Reflection.Emit
  System.Runtime.InteropServices.RuntimeInformation System.Security.Cryptography.Algorithms
`;

/** @type {(assemblies: string) => (manifest: EngineManifest) => string[]} */
function filesWith(assemblies) {
  const wanted = new Set(assemblies.trim().split(/\s+/).map(name => `${name}.dll`));
  return manifest => Object.keys(manifest).filter(name => !name.endsWith(".dll") || wanted.has(name));
}

/** Those that the engine starts with. */
export const firstFiles = filesWith(first);

/** Those that a visit keeps, after the first result. */
export const offlineFiles = filesWith(first + later);
