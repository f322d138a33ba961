#pragma once

#include <libpq-fe.h>

namespace thermobank {

// The functions of libpq that are used.
#define THERMOBANK_LIBPQ_FUNCTIONS(each)                                                                               \
    each(PQclear) each(PQconnectPoll) each(PQconnectStartParams) each(PQconnectionNeedsPassword) each(PQconninfo)      \
        each(PQconninfoFree) each(PQconninfoParse) each(PQconsumeInput) each(PQenterPipelineMode) each(PQerrorMessage) \
            each(PQfinish) each(PQflush) each(PQfreemem) each(PQgetResult) each(PQgetisnull) each(PQgetlength)         \
                each(PQgetvalue) each(PQhost) each(PQisBusy) each(PQnotifies) each(PQntuples) each(PQpipelineSync)     \
                    each(PQresultErrorField) each(PQresultStatus) each(PQsendFlushRequest) each(PQsendQueryParams)     \
                        each(PQsetErrorVerbosity) each(PQsetNoticeProcessor) each(PQsetnonblocking) each(PQsocket)     \
                            each(PQsslInUse) each(PQstatus)

/// PostgreSQL's client library. It needs a score of others, so the programs are not linked to it.
struct Libpq {
// NOLINTNEXTLINE(bugprone-macro-parentheses): the argument is the name that is declared.
#define THERMOBANK_DECLARE(name) decltype(&::name) name = nullptr;
    THERMOBANK_LIBPQ_FUNCTIONS(THERMOBANK_DECLARE)
#undef THERMOBANK_DECLARE
};

/// Loads it at the first call. Refuses if it is missing or too old.
const Libpq& libpq();

} // namespace thermobank
