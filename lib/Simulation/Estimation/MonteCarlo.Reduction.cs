namespace Simulation;

// Variance reduction. In every method n counts evaluations of g, so that a gain compares equal costs.
public static partial class MonteCarlo
{
    /// <summary>
    /// Les variables antithétiques : la moyenne de g(F⁻¹(U)) et de g(F⁻¹(1 − U)), sur n/2 paires. On y gagne si g est monotone.
    /// </summary>
    public static Estimate Antithetic(Law law, Func<double, double> g, long n, Rng rng)
    {
        Guard.NotNull(law);
        Guard.NotNull(g);
        return OfPairs(n, rng, (stream, values) =>
        {
            for (int i = 0; i < values.Length; i += 2)
            {
                double u = stream.Uniform();
                values[i] = g(law.Quantile(u));
                values[i + 1] = g(law.Quantile(1 - u));
            }
        });
    }

    /// <summary>
    /// Les variables antithétiques pour une expérience, <c>a => …</c> : elle est jouée n/2 fois, et rejouée chaque
    /// fois avec 1 − U à la place de chaque uniforme U. Les lois y tirent par inversion : une N(0, 1) change de signe.
    /// </summary>
    public static Estimate Antithetic(Func<Rng, double> experiment, long n, Rng rng)
    {
        Guard.NotNull(experiment);
        return OfPairs(n, rng, (stream, values) =>
        {
            Rng plain = new((long)stream.NextWord()) { Inverts = true };
            Rng mirror = new(plain.Seed) { Inverts = true, OnRefill = Complement };
            long usedOutside = rng.UniformsUsed;
            for (int i = 0; i < values.Length; i += 2)
            {
                values[i] = experiment(plain);
                values[i + 1] = experiment(mirror);

                // The next pair starts past all that either has read, so that pairs are independent.
                Rng behind = plain.UniformsUsed < mirror.UniformsUsed ? plain : mirror;
                while (plain.UniformsUsed != mirror.UniformsUsed)
                {
                    behind.NextWord();
                }
            }

            if (plain.UniformsUsed == 0 && rng.UniformsUsed != usedOutside)
            {
                throw new ParameterException(nameof(experiment), "La fonction « experiment » puise dans le générateur "
                    + "de la cellule, qui n'est pas rejoué. Écrivez a => … et tirez avec « a », celui qu'elle reçoit.");
            }
        });
    }

    /// <summary>
    /// La variable de contrôle : la moyenne de g(X) − b·(control(X) − controlMean), où controlMean est l'espérance exacte de control(X).
    /// Le meilleur b est estimé sur un dixième des tirages (au plus 10 000), mis à part pour que le résultat reste sans biais.
    /// </summary>
    public static Estimate ControlVariate(Law law, Func<double, double> g, Func<double, double> control, double controlMean, long n, Rng rng)
    {
        Guard.NotNull(g);
        Guard.NotNull(control);
        Guard.NotNull(law);
        return Controlled(controlMean, n, rng, (stream, terms, controls) =>
        {
            law.Fill(stream, terms);
            for (int i = 0; i < terms.Length; i++)
            {
                (terms[i], controls[i]) = (g(terms[i]), control(terms[i]));
            }
        });
    }

    /// <summary>
    /// La variable de contrôle pour toute une expérience, qui rend un couple : <c>a => (valeur, contrôle)</c>.
    /// controlMean est l'espérance exacte du contrôle.
    /// </summary>
    public static Estimate ControlVariate(
        Func<Rng, (double Value, double Control)> experiment, double controlMean, long n, Rng rng)
    {
        Guard.NotNull(experiment);
        return Controlled(controlMean, n, rng, (stream, terms, controls) =>
        {
            for (int i = 0; i < terms.Length; i++)
            {
                (terms[i], controls[i]) = experiment(stream);
            }
        });
    }

    /// <summary>
    /// L'échantillonnage préférentiel : estime E g(X), X de loi law, par la moyenne de g(Y)·f(Y)/q(Y), où Y suit la loi proposal, de densité q.
    /// Les deux lois sont à densité, ou toutes deux discrètes, et q doit être non nulle partout où g·f l'est.
    /// </summary>
    public static Estimate Importance(Law law, Func<double, double> g, Law proposal, long n, Rng rng)
    {
        Guard.NotNull(g);
        if (Guard.NotNull(law).Kind != Guard.NotNull(proposal).Kind || law.Kind == LawKind.Mixed)
        {
            throw new ParameterException(nameof(proposal),
                $"Le paramètre « proposal » vaut {proposal.Name} et « law » vaut {law.Name} : il faut deux lois à densité, ou deux lois discrètes.");
        }

        Func<double, double> f = law.Kind == LawKind.Discrete ? law.Pmf : law.Pdf, q = law.Kind == LawKind.Discrete ? proposal.Pmf : proposal.Pdf;
        Moments roots = default;
        double[] rootTerms = new double[Streams.BlockSize];
        Streams weighted = Run(Size(n, 2), rng, (stream, terms) =>
        {
            proposal.Fill(stream, terms);
            for (int i = 0; i < terms.Length; i++)
            {
                // Where the law has no mass, g need not be defined.
                double y = terms[i], weight = f(y) / q(y), value = weight == 0 ? 0 : g(y);
                terms[i] = value == 0 ? 0 : value * weight;
                rootTerms[i] = value == 0 ? 0 : value * Math.Sqrt(weight);
            }

            roots = roots.Merge(Moments.Of(rootTerms.AsSpan(0, terms.Length)));
        });

        // The same weights give √E g(X)², hence the error that a plain mean would have had. No square is formed: it might overflow.
        double norm = double.Hypot(roots.Mean, roots.StdDev), share = norm == 0 ? 0 : weighted.Moments.Mean / norm;
        return Reduced(weighted, n, norm * Math.Sqrt((1 - share * share) / n), Uncovered(law, g, f, q));
    }

    /// <summary>The source fills a block with the two values of each pair in turn.</summary>
    private static Estimate OfPairs(long n, Rng rng, Streams.Source source)
    {
        Moments singles = default;
        double[] values = new double[2 * Streams.BlockSize];
        Streams pairs = Run(Size(n, 4) / 2, rng, (stream, terms) =>
        {
            source(stream, values.AsSpan(0, 2 * terms.Length));
            for (int i = 0; i < terms.Length; i++)
            {
                terms[i] = values[2 * i] / 2 + values[2 * i + 1] / 2;
            }

            singles = singles.Merge(Moments.Of(values.AsSpan(0, 2 * terms.Length)));
        });
        return Reduced(pairs, singles.Count, singles.StandardError);
    }

    /// <summary>The complement of a word gives the uniform 1 − U, exactly.</summary>
    private static void Complement(Span<ulong> words)
    {
        foreach (ref ulong word in words)
        {
            word = ~word;
        }
    }

    private static Estimate Controlled(double controlMean, long n, Rng rng, Action<Rng, Span<double>, double[]> source)
    {
        Guard.Between(controlMean, double.MinValue, double.MaxValue);
        double[] pilot = new double[Math.Clamp(Size(n, 20) / 10, 10, PilotSize)];
        double[] pilotControls = new double[pilot.Length];
        source(Guard.NotNull(rng), pilot, pilotControls);
        double b = Slope(pilotControls, pilot);
        Moments plain = default, controls = default;
        double[] hs = new double[Streams.BlockSize];
        Streams corrected = Run(n - pilot.Length, rng, (stream, terms) =>
        {
            source(stream, terms, hs);
            plain = plain.Merge(Moments.Of(terms));
            controls = controls.Merge(Moments.Of(hs.AsSpan(0, terms.Length)));
            for (int i = 0; i < terms.Length; i++)
            {
                terms[i] -= b * (hs[i] - controlMean);
            }
        });

        // A wrong controlMean shifts the result and leaves the interval as narrow as ever.
        string? doubt = controls is { Count: >= 500, StdDev: > 0 }
            && Math.Abs(controls.Mean - controlMean) > 8 * controls.StandardError
            ? $"La moyenne observée de « control » est {French.Number(controls.Mean)}, loin de controlMean = "
                + $"{French.Number(controlMean)} : si cette espérance est fausse, le résultat l'est aussi."
            : null;
        return Reduced(corrected, n, plain.StandardError * Math.Sqrt((double)plain.Count / n), doubt);
    }

    /// <summary>Looks, over the bulk and the tails of the law, for a point that counts in the mean and is never proposed.</summary>
    private static string? Uncovered(Law law, Func<double, double> g, Func<double, double> f, Func<double, double> q) =>
        Enumerable.Range(1, 64)
        .Select(i => i <= 50 ? (i - 0.5) / 100 : Math.Pow(10, 48 - i))
        .SelectMany(u => new[] { law.Quantile(u), law.UpperQuantile(u) })
        .Where(x => (law.Kind == LawKind.Discrete || (x > law.Min && x < law.Max)) && q(x) == 0 && f(x) > 0 && g(x) != 0)
        .Select(x => $"La loi proposée ne donne jamais x = {French.Number(x)}, où g·f n'est pas nulle : il manque une partie de l'espérance.")
        .FirstOrDefault();

    private static Streams Run(long n, Rng rng, Streams.Source source) =>
        new Streams(source, n, Streams.BlockSize, parallel: false).Run(n, Guard.NotNull(rng));

    private static Estimate Reduced(Streams terms, long evaluations, double plainError, string? doubt = null)
    {
        Moments moments = terms.Moments;
        string? warning = doubt ?? (moments.StdDev == 0 && plainError > 0 ? Diagnosis.NoSpreadLeft : terms.Warning);
        return new Estimate(moments.Mean, moments.StandardError, evaluations, warning, Gain(plainError, moments.StandardError));
    }

    private static double Gain(double plainError, double error) => Math.Pow(plainError / error, 2);

    /// <summary>Cov(X, Y)/Var X, or 0 if X does not vary.</summary>
    private static double Slope(double[] xs, double[] ys)
    {
        Moments x = Moments.Of(xs), y = Moments.Of(ys);
        return x.StdDev == 0 ? 0 : xs.Zip(ys, (a, b) => (a - x.Mean) / x.StdDev * (b - y.Mean)).Average() / x.StdDev;
    }
}
