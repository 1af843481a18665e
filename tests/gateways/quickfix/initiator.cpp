// A QuickFIX initiator for the tests: initiator SETTINGS TOKEN
// It sends each line of its input, such as 35=D|11=a, and prints what the engine does.
#include <quickfix/Application.h>
#include <quickfix/FileStore.h>
#include <quickfix/Session.h>
#include <quickfix/SessionSettings.h>
#include <quickfix/SocketInitiator.h>

#include <iostream>
#include <mutex>
#include <sstream>

class Printer : public FIX::NullApplication {
 public:
  explicit Printer(std::string token) : token_(std::move(token)) {}

  void onLogon(const FIX::SessionID&) override { print("logon "); }
  void onLogout(const FIX::SessionID&) override { print("logout "); }

  void toAdmin(FIX::Message& message, const FIX::SessionID&) override {
    if (message.getHeader().getField(FIX::FIELD::MsgType) == FIX::MsgType_Logon && !token_.empty()) {
      message.setField(FIX::RawDataLength(token_.size()));
      message.setField(FIX::RawData(token_));
    }
    print("sent " + message.toString());
  }

  void fromAdmin(const FIX::Message& message, const FIX::SessionID&) throw() override {
    print("admin " + message.toString());
  }

  // Only a message that is in sequence, and that the dictionary passes, gets this far.
  void fromApp(const FIX::Message& message, const FIX::SessionID&) throw() override {
    print("got " + message.toString());
  }

 private:
  void print(const std::string& line) {
    std::lock_guard<std::mutex> turn(printing_);
    std::cout << line << std::endl;
  }

  std::string token_;
  std::mutex printing_;
};

int main(int, char** argv) {
  FIX::SessionSettings settings(argv[1]);
  Printer printer(argv[2]);
  FIX::FileStoreFactory store(settings);
  FIX::SocketInitiator initiator(printer, store, settings);
  initiator.start();
  for (std::string line; std::getline(std::cin, line);) {
    FIX::Message message;
    std::istringstream fields(line);
    for (std::string field; std::getline(fields, field, '|');) {
      int tag = std::stoi(field);
      if (tag == 269 || (tag == 55 && message.isSetField(262))) {  // a market data request's groups
        FIX::Group group(tag == 269 ? 267 : 146, tag);
        group.setField(tag, field.substr(field.find('=') + 1));
        message.addGroup(group);
        continue;
      }
      FIX::FieldMap& part = message;
      (FIX::Message::isHeaderField(tag) ? message.getHeader() : part)
          .setField(tag, field.substr(field.find('=') + 1));
    }
    FIX::Session::sendToTarget(message, *settings.getSessions().begin());
  }
  initiator.stop();
}
