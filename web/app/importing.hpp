// Opening files, which may come one at a time and may need choices.
#pragma once

#include "core/formats/read.hpp"

namespace ccmar::web {

struct Workspace;

enum class Origin { Page, File, Link, Storage };

struct Importing {
  /// Those of the last import.
  FileSet files;
  AttributeChoices choices;
  ImportReport report;
  /// Of the instance that they opened.
  int identity = 0;
  /// Whether the next file was asked for as agents.
  bool wantsAgents = false;
  /// Files that came before their graph.
  FileSet waiting{};
};

void openInstance(Workspace& workspace, Instance instance, Origin origin = Origin::Page);
/// Joins them to the last files if they complete those. Throws if they cannot be read, and the open instance stays.
void openSources(Workspace& workspace, const std::vector<Source>& sources, Origin origin);
/// Reads the last files again.
void chooseAttributes(Workspace& workspace, const AttributeChoices& choices);
/// Whether the open instance came from files that there is something to tell about.
bool hasImportReport(const Workspace& workspace);

}  // namespace ccmar::web
