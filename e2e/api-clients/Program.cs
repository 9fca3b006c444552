await (args[0] == "NSwag" ? ByNSwag.Run(args[1]) : ByKiota.Run(args[1]));
