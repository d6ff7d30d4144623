#pragma once

#include <filesystem>

/// What the build has chosen for the tests. The environment variable named overrides each.
namespace dsdrill::test {

/// DSDRILL_SOURCE: a file of the checkout.
std::filesystem::path source_path(const std::filesystem::path& name);

/// DSDRILL_PROGRAM: the program under test.
std::filesystem::path program_path();

/// DSDRILL_SEEDS: how many questions of each kind and level a sweep draws.
int seeds();

}  // namespace dsdrill::test
