// Calls each function of a user's header on every back end, and compares the results.
#pragma once

#include "catalogue/header.hpp"

namespace whorl::tool {

/// What is wrong with the first function that is wrong, as lines to print; or nothing. `image`
/// stands for every texture.
std::string compare_functions(const Header& header, const StoredImage& image, bool has_gpu);

}  // namespace whorl::tool
