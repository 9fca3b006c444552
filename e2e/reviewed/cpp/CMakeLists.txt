cmake_minimum_required(VERSION 3.20)
project(model LANGUAGES CXX)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.h src/*.cpp)
add_library(model ${sources})
set_target_properties(model PROPERTIES LINKER_LANGUAGE CXX)
target_include_directories(model PUBLIC src)
target_compile_features(model PUBLIC cxx_std_20)
