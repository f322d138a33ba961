#include "app/cli/command.h"
#include "model/data/json.h"
#include "model/estimation/following.h"
#include "model/exchange/formats.h"
#include "model/exchange/tables/fit_sheets.h"
#include "model/report/fit_report.h"
#include "model/text/text_file.h"

#include <ranges>

namespace thermobank::cli {
namespace {

struct Job {
    QString file;
    std::optional<DataFile> data;
    std::optional<FitResult> result;
    Diagnostics diagnostics;
    std::vector<DataFile> furtherProperties; ///< Of the same table, until they get jobs of their own.
};

DataOptions dataOptions(const Context& context, const Component& component) {
    const Arguments& arguments = context.arguments;
    return {.property = arguments.has("property") ? propertyNamed(arguments.value("property")).key : PropertyKey(),
            .temperatureUnit = arguments.value("t-unit"),
            .valueUnit = arguments.value("unit"),
            .table = context.tableOptions(),
            .molarMass = arguments.has("mw") ? context.number("mw", Quantity::MolarMass) : component.molarMass(),
            .criticalTemperature = arguments.has("tc") ? context.number("tc", Quantity::Temperature)
                                                       : component.constant(key::criticalTemperature),
            .compound = arguments.value("compound")};
}

/// Reads "--fix E=2", "--start C=-50" and "--bounds C=-80..0".
QMap<int, CoefficientSetting> coefficientSettings(const Arguments& arguments) {
    QMap<int, CoefficientSetting> settings;
    for (const QString option : {"start", "fix", "bounds"}) {
        for (const QString& text : arguments.values(option)) {
            const QString value = text.mid(2);
            if (text.size() < 3 || text[1] != '=' || text[0] < 'A' || text[0] > 'U' ||
                (option == "bounds") != value.contains("..")) {
                throw WrongUsage(formatted(
                    Tr::tr("--%1 takes a coefficient's letter and a value, as in C=-50, or for bounds C=-80..0."),
                    option));
            }
            const auto limit = [&](int side) {
                return value.section("..", side, side).isEmpty()
                           ? std::nullopt
                           : std::optional(readNumber(value.section("..", side, side)));
            };
            CoefficientSetting& setting = settings[text[0].unicode() - 'A'];
            if (option == "bounds") {
                setting.lower = limit(0);
                setting.upper = limit(1);
            } else {
                setting.start = readNumber(value);
                setting.fixed = option == "fix";
            }
        }
    }
    return settings;
}

/// Flags override the file, and the file overrides the component.
FitSettings settingsFor(const Context& context, FitSettings settings, const Component& component) {
    const Arguments& arguments = context.arguments;
    if (arguments.has("equation")) {
        const QString equation =
            arguments.value("equation") == "auto" ? QString() : formInfo(arguments.value("equation")).id;
        if (!settings.equation.isEmpty() && equation != settings.equation) { // These go with the former equation.
            settings.terms = 0;
            settings.alternative.clear();
            settings.coefficients.clear();
        }
        settings.equation = equation;
    }
    settings.terms = arguments.value("terms") == "auto" ? 0 : arguments.count("terms", settings.terms);
    if (arguments.has("alternative")) {
        settings.alternative = arguments.value("alternative");
    }
    settings.coefficients.insert(coefficientSettings(arguments));
    settings.maxIterations = arguments.count("max-iterations", settings.maxIterations);
    settings.relativeTolerance =
        context.number("relative-tolerance", Quantity::Number).value_or(settings.relativeTolerance);
    settings.absoluteTolerance =
        context.number("absolute-tolerance", Quantity::Number).value_or(settings.absoluteTolerance);
    for (const auto& [option, quantity, constant] :
         {std::tuple{"tc", Quantity::Temperature, &settings.criticalTemperature},
          {"pc", Quantity::Pressure, &settings.criticalPressure},
          {"tb", Quantity::Temperature, &settings.normalBoilingPoint}}) {
        if (arguments.has(option)) {
            *constant = context.number(option, quantity);
        }
    }
    takeConstants(settings, component);
    settings.throughCriticalPoint = settings.throughCriticalPoint && !arguments.has("no-critical-point");
    settings.guideShape = settings.guideShape && !arguments.has("no-shape-guide");
    settings.throughBoilingPoint = settings.throughBoilingPoint || arguments.has("boiling-point");
    return settings;
}

void excludeLines(const Arguments& arguments, FitRequest& request) {
    for (const QString& text : arguments.values("exclude").join(',').split(',', Qt::SkipEmptyParts)) {
        bool found = false;
        for (DataSet& set : request.data) {
            for (DataPoint& point : set.points) {
                if (point.line > 0 && point.line == text.toInt()) {
                    point.excluded = true;
                    found = true;
                }
            }
        }
        if (!found) {
            throw Refusal(formatted(Tr::tr("There is no point on line %1 to exclude."), excerpt(text)));
        }
    }
}

/// The component's stored fit of a property, or else its loose data sets.
Job storedJob(const Component& component, PropertyKey property) {
    FitRequest request{property};
    std::ranges::copy_if(component.dataSets, std::back_inserter(request.data),
                         [&](const DataSet& set) { return set.property == property; });
    const auto correlations = component.correlationsOf(property);
    const auto fitted = std::ranges::find_if(correlations, [](const Correlation* one) { return one->fit.has_value(); });
    if (fitted != correlations.end()) {
        request = (*fitted)->fit.value_or(request);
    }
    if (request.data.empty()) {
        throw Refusal(formatted(Tr::tr("%1 has no stored points of %2. Name a data file."), component.name, property));
    }
    return {{}, DataFile{request, component}};
}

/// What is said of one equation or one unit cannot hold for several properties.
void requireNoSettings(const Arguments& arguments, const std::vector<DataFile>& all) {
    for (const QString option :
         {"equation", "terms", "alternative", "unit", "start", "fix", "bounds", "together", "report", "exclude"}) {
        if (arguments.has(option)) {
            QStringList properties;
            std::ranges::transform(all, std::back_inserter(properties),
                                   [](const DataFile& file) { return file.request.property.text(); });
            throw Refusal(
                formatted(Tr::tr("The table holds several properties, and --%1 takes one. Add --property %2."), option,
                          properties.join(Tr::tr(" or "))));
        }
    }
}

void giveEachPropertyAJob(std::vector<Job>& jobs) {
    std::vector<Job> all;
    for (Job& job : jobs) {
        const QString file = job.file;
        std::vector<DataFile> further = std::exchange(job.furtherProperties, {});
        all.push_back(std::move(job));
        for (DataFile& data : further) {
            all.push_back({file, std::move(data)});
        }
    }
    jobs = std::move(all);
}

void writeWorkbook(const Context& context, const std::vector<Job>& jobs, const QString& path,
                   std::optional<double> molarMass) {
    std::vector<const FitResult*> results;
    for (const Job& job : jobs) {
        if (job.result && job.data) {
            results.push_back(&*job.result);
            molarMass = jobs.front().file == jobs.back().file && job.data->subject.molarMass()
                            ? job.data->subject.molarMass()
                            : molarMass;
        }
    }
    if (!results.empty()) {
        writeFileAtomically(path, fitWorkbook(results, context.units(), molarMass));
    }
}

/// Makes one job of all, with the first file's settings.
void mergeJobs(std::vector<Job>& jobs) {
    Job& all = jobs.front();
    for (const Job& job : jobs | std::views::drop(1)) {
        all.diagnostics.append(job.diagnostics);
        if (!all.data || !job.data) {
            all.data.reset();
        } else if (job.data->request.property != all.data->request.property) {
            throw Refusal(formatted(Tr::tr("This file holds %1, and the first %2. Fit them apart."),
                                    job.data->request.property, all.data->request.property),
                          {job.file});
        } else {
            std::ranges::copy(job.data->request.data, std::back_inserter(all.data->request.data));
        }
    }
    jobs.resize(1);
}

QJsonObject jobJson(const Job& job) {
    QJsonObject json{{"file", job.file},
                     {"property", job.data ? job.data->request.property.text() : QJsonValue()},
                     {"converged", job.result && job.result->converged}};
    if (!job.result) {
        for (const char* name : {"equation", "coefficients", "tMin", "tMax", "rmsLn"}) {
            json[name] = QJsonValue();
        }
        json["error"] = job.diagnostics.firstError();
        return json;
    }
    const FitResult& result = *job.result;
    QJsonArray errors;
    QJsonArray undetermined;
    for (const FittedCoefficient& coefficient : result.coefficients) {
        if (!coefficient.determined) {
            undetermined << coefficientName(int(errors.size()));
        }
        errors << toJson(coefficient.standardError);
    }
    QJsonArray alternatives;
    for (const Alternative& one : result.alternatives) {
        alternatives << QJsonObject{{"id", one.id},
                                    {"rmsLn", one.rmsLn},
                                    {"score", one.scoreAboveBest},
                                    {"sound", one.shapeProblem.isEmpty()},
                                    {"chosen", one.chosen}};
    }
    QJsonArray suspects;
    for (const FittedPoint& fitted : result.points) {
        if (fitted.suspect) {
            suspects << QJsonObject{{"T", fitted.point.t}, {"value", fitted.point.value}, {"line", fitted.point.line}};
        }
    }
    const Correlation& correlation = result.correlation;
    const QJsonObject more{{"equation", correlation.equation},
                           {"coefficients", toJson(correlation.coefficients)},
                           {"tMin", toJson(correlation.tMin)},
                           {"tMax", toJson(correlation.tMax)},
                           {"reducingTemperature", toJson(correlation.reducingTemperature)},
                           {"rmsLn", result.rmsLn},
                           {"points", result.pointsUsed},
                           {"meanDeviation", result.meanDeviation},
                           {"largestDeviation", result.largestDeviation},
                           {"standardErrors", errors},
                           {"undetermined", undetermined},
                           {"suspects", suspects},
                           {"alternatives", alternatives}};
    for (auto entry = more.begin(); entry != more.end(); ++entry) {
        json[entry.key()] = entry.value();
    }
    return json;
}

void save(Context& context, const Component& before, const std::vector<Job>& jobs) {
    Component after = before;
    for (const Job& job : jobs) {
        if (!job.result || !job.result->converged) {
            throw Refusal(Tr::tr("Nothing was saved, since a fit failed or did not converge."));
        }
        after.useCorrelation(job.result->correlation);
    }
    if (context.arguments.has("copy")) {
        after = withEstimatesFollowing(before, after, context.diagnostics);
        after.name = copyName(after.name);
        after.id = context.databank.add({{after}}).edits.front().id;
    } else if (bankOf(before.id) == Bank::Standard) {
        throw Refusal(formatted(
            Tr::tr("%1 is a standard component, and read-only. Add --copy to save the fit to a copy in the user bank."),
            before.name));
    } else {
        context.storeChange(before, after);
    }
    context.json["id"] = after.id;
    context.text += '\n' + formatted(Tr::tr("Saved to %1 (%2)."), after.name, after.id) + '\n';
}

void checkUsage(const Context& context) {
    const Arguments& arguments = context.arguments;
    if ((arguments.has("save") && !arguments.has("component")) || (arguments.has("copy") && !arguments.has("save"))) {
        throw WrongUsage(Tr::tr("--save needs --component, and --copy needs --save."));
    }
    if (context.words.isEmpty() && !(arguments.has("component") && arguments.has("property"))) {
        throw WrongUsage(
            Tr::tr("Name a data file; or give --component and --property, to fit the points stored with a component."));
    }
    if (arguments.has("output") && !arguments.value("output").endsWith(".xlsx", Qt::CaseInsensitive)) {
        throw WrongUsage(Tr::tr("--output writes a workbook, so its name must end in .xlsx."));
    }
    if (context.words.size() > 1 &&
        (arguments.has("exclude") || (arguments.has("report") && !arguments.has("together")))) {
        throw WrongUsage(Tr::tr("--exclude takes one file, and --report one fit."));
    }
}

void show(Context& context, const std::vector<Job>& jobs, const Component& component) {
    QJsonArray fits;
    QStringList texts;
    for (const Job& job : jobs) {
        context.diagnostics.append(job.diagnostics, job.file);
        fits << jobJson(job);
        if (!job.result || !job.data || (context.wantsJson() && !context.arguments.has("report"))) {
            continue;
        }
        const Component& subject = context.arguments.has("component") ? component : job.data->subject;
        const auto report = [&](const Diagnostics& listed) {
            return fitReport(subject.name.isEmpty() ? job.file : subject.name, *job.result, listed, context.units(),
                             subject.molarMass());
        };
        texts << report({}).toText();
        if (const QString path = context.arguments.value("report"); path.endsWith(".xlsx", Qt::CaseInsensitive)) {
            writeWorkbook(context, jobs, path, subject.molarMass());
        } else if (context.arguments.has("report")) {
            writeFileAtomically(path, report(job.diagnostics).toHtml().toUtf8());
        }
    }
    context.json["fits"] = fits;
    context.text = texts.join('\n');
}

void fitFiles(Context& context) {
    checkUsage(context);
    context.protectInputFrom("report");
    context.protectInputFrom("output");
    const Arguments& arguments = context.arguments;
    const Component component =
        arguments.has("component") ? context.component(arguments.value("component")) : Component();
    const DataOptions options = dataOptions(context, component);
    settingsFor(context, {}, component); // A bad flag is reported once, before any file.

    std::vector<Job> jobs(context.words.size());
    const auto forEachJob = [&jobs](const std::function<void(Job&, size_t, Diagnostics&)>& work) {
        forEachInParallel(jobs.size(), [&](size_t i) {
            jobs[i].diagnostics.append(attempt([&](Diagnostics& own) { work(jobs[i], i, own); }).diagnostics);
        });
    };
    forEachJob([&](Job& job, size_t i, Diagnostics& diagnostics) {
        job.file = context.words.at(qsizetype(i));
        const Input input = Input::ofFile(job.file);
        std::vector<DataFile> all = parseMeasurements(input, options, diagnostics);
        if (all.size() == 1 || !isTable(input)) {
            job.data = selectMeasurements(std::move(all), options);
            return;
        }
        requireNoSettings(arguments, all);
        job.data = all.front();
        job.furtherProperties.assign(all.begin() + 1, all.end());
    });
    giveEachPropertyAJob(jobs);
    if (jobs.empty()) {
        jobs.push_back(storedJob(component, options.property));
    } else if (arguments.has("together")) {
        mergeJobs(jobs);
    }
    forEachJob([&](Job& job, size_t, Diagnostics& diagnostics) {
        if (job.data) {
            FitRequest& request = job.data->request;
            request.settings = settingsFor(context, request.settings, component);
            excludeLines(arguments, request);
            const Result<FitResult> outcome = attempt([&](Diagnostics& own) { return fit(request, own); });
            job.result = outcome.value;
            const bool sharesFile = std::ranges::count(jobs, job.file, &Job::file) > 1;
            for (Diagnostic said : outcome.diagnostics) {
                said.message.prepend(sharesFile ? propertyInfo(request.property).name + ": " : QString());
                diagnostics.add(said);
            }
        }
    });
    show(context, jobs, component);
    if (arguments.has("output")) {
        writeWorkbook(context, jobs, arguments.value("output"), options.molarMass);
    }
    if (arguments.has("save")) {
        save(context, component, jobs);
    }
}

} // namespace

std::vector<Command> fitCommands() {
    return {{"fit",
             "FILE...",
             Tr::tr("Fit an equation to measurements in a table, a workbook or a ThermoML file"),
             0,
             -1,
             {{"property", "P", Tr::tr("The property. Without it, all that a table holds are fitted")},
              {"equation", "E", Tr::tr("The equation form, or auto")},
              {"terms", "N",
               Tr::tr("The number of coefficients, or auto. With an equation, the fit is plain least squares")},
              {"alternative", "ID", Tr::tr("Take this one of the ranked alternatives")},
              {"component", "C", Tr::tr("Use this component's constants; without a file, also its stored points")},
              {"save", {}, Tr::tr("Store the fit, with its points, in that component")},
              {"copy", {}, Tr::tr("Save to a new copy of the component in the user bank")},
              {"together", {}, Tr::tr("Fit all files as the data sets of one curve")},
              {"report", "FILE", Tr::tr("Write the report as HTML")},
              {"output", "FILE", Tr::tr("Write the coefficients and points as an .xlsx workbook")},
              {"t-unit", "UNIT", Tr::tr("The unit of the temperatures")},
              {"unit", "UNIT", Tr::tr("The unit of the values")},
              decimalOption(),
              sheetOption(),
              columnsOption("T [C],-,P [kPa],weight"),
              {"compound", "NAME|N", Tr::tr("Which compound of a ThermoML file")},
              {"exclude", "LINES", Tr::tr("Exclude the points on these lines of the file")},
              {"mw", "M", Tr::tr("The molecular weight, for values per mass")},
              {"tc", "T", Tr::tr("The critical temperature")},
              {"pc", "P", Tr::tr("The critical pressure")},
              {"tb", "T", Tr::tr("The normal boiling point")},
              {"no-critical-point", {}, Tr::tr("Do not tie a vapor pressure to the critical point")},
              {"no-shape-guide", {}, Tr::tr("Do not guide its shape on the way there")},
              {"boiling-point", {}, Tr::tr("Tie a vapor pressure to the normal boiling point")},
              {"start", "X=V", Tr::tr("A coefficient's start value; may be repeated")},
              {"fix", "X=V", Tr::tr("Hold a coefficient; may be repeated")},
              {"bounds", "X=LOW..HIGH", Tr::tr("Bound a coefficient; may be repeated")},
              {"max-iterations", "N", Tr::tr("The iteration limit")},
              {"relative-tolerance", "X", Tr::tr("Stop when the sum of squares falls by less than this fraction")},
              {"absolute-tolerance", "X", Tr::tr("Stop when the RMS of ln(calculated/measured) is below this")}},
             fitFiles}};
}

} // namespace thermobank::cli
